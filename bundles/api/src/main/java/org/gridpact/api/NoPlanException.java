package org.gridpact.api;

import org.jspecify.annotations.Nullable;

/** The input is well formed, yet the run ended without a plan. The message is fit to show. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no plan. */
  public enum Reason {
    /** No plan keeps every limit. */
    INFEASIBLE,
    TIME_LIMIT,
    /** The caller asked, or a provider in use left. */
    CANCELLED,
    /** A provider failed, or its result did not pass validation. */
    FAILED
  }

  private final Reason reason;

  public NoPlanException(Reason reason, String message) {
    this(reason, message, null);
  }

  public NoPlanException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
