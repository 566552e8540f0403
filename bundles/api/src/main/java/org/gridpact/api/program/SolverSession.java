package org.gridpact.api.program;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A series of solves, one at a time. It reuses its work where a program is like the one before: the
 * same rows and cones with other costs or bounds, or with rows added at the end.
 */
@ConsumerType
public interface SolverSession extends AutoCloseable {
  Solution solve(Program program, Goal goal);

  @Override
  default void close() {}
}
