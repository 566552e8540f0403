package org.gridpact.support.runtime;

/** The names by which the scheduler is configured and found. */
public final class Names {
  public static final String RUNTIME_PID = "org.gridpact.runtime";
  public static final String STRATEGY_PID = "org.gridpact.strategy";
  public static final String DISPATCH_PID = "org.gridpact.dispatch";

  /** Matches the {@code Fault} service that stands in for a scheduler that cannot start. */
  public static final String RUNTIME_FAULT = "(service.pid=" + RUNTIME_PID + ")";

  /** How the history names a case file as the author of a change, before the file's name. */
  public static final String FROM_FILE = "the file ";

  private Names() {}
}
