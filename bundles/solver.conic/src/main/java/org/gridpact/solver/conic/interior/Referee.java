package org.gridpact.solver.conic.interior;

/** Judges the method's points in the program's own terms. */
public interface Referee {
  /** Stops the work by throwing, when time is up or the run is cancelled. */
  void checkpoint();

  void countIteration();

  /** Offered a point worth keeping; says whether it is feasible and within the gap. */
  boolean accepts(double gap);

  /** Whether the duals of the current point prove that the program is infeasible. */
  boolean refutes();
}
