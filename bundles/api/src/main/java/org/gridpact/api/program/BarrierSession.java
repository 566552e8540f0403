package org.gridpact.api.program;

import org.osgi.annotation.versioning.ConsumerType;

/** An interior-point session that can stop on its central path and tell the curvature there. */
@ConsumerType
public interface BarrierSession extends SolverSession {
  /**
   * Solves a convex program to the point of its central path where every product of a slack and its
   * dual equals {@code barrier}, an amount of money. The outcome is then {@code FEASIBLE}.
   */
  Solution solveToBarrier(Program program, double barrier, Goal goal);

  /**
   * The positive semidefinite matrix −∂x/∂cost over the given columns, at the last answer: the
   * inverse of the program's Hessian condensed onto them. Rows of fixed columns are zero.
   */
  double[][] sensitivity(int[] columns);
}
