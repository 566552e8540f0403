package org.gridpact.solver.conic;

import org.gridpact.api.program.Program;
import org.gridpact.solver.conic.presolve.Presolve;
import org.gridpact.solver.conic.presolve.Tolerance;
import org.gridpact.support.program.Feasibility;

/**
 * Values and duals in the program's own terms, and what they prove. Nothing here knows of the
 * scaled form: feasibility is read off the rows, and the bound is the Lagrangian's minimum.
 */
final class Certificate {
  /** A reduced cost below this share of the terms that made it may be rounding. */
  private static final double DUAL_NOISE = 1e-8;

  final double[] values;
  final double[] rowDuals;
  final double[] coneDuals;
  final double[] columnDuals;
  private final double[] dualTerms;
  private final Presolve presolve;

  Certificate(Program program, Presolve presolve) {
    this.presolve = presolve;
    values = new double[program.columns().count()];
    rowDuals = new double[program.rows().count()];
    coneDuals = new double[program.cones().column().length];
    columnDuals = new double[values.length];
    dualTerms = new double[values.length];
  }

  /** The worst miss of a row or cone, as a multiple of its tolerance. Bounds are met exactly. */
  double violation(Program program) {
    Program.Rows rows = program.rows();
    double worst = 0;
    for (int i = 0; i < rows.count(); i++) {
      double sum = 0;
      double factors = 0;
      double terms = 0;
      for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
        double term = rows.value()[p] * values[rows.column()[p]];
        sum += term;
        terms += Math.abs(term);
        factors += Math.abs(rows.value()[p]);
      }
      double miss = Math.max(rows.lower()[i] - sum, sum - rows.upper()[i]);
      if (!(miss <= 0)) {
        worst = Math.max(worst, miss / Tolerance.ofRow(factors, terms));
      }
    }
    Program.Cones cones = program.cones();
    for (int k = 0; k < cones.count(); k++) {
      double a = values[cones.column()[cones.start()[k]]];
      double b = values[cones.column()[cones.start()[k] + 1]];
      double legs = Feasibility.squaredLegs(cones, k, values);
      // How much both factors would have to grow.
      double norm = Math.sqrt((a - b) * (a - b) + 4 * legs);
      double miss = a + b > 0 ? 2 * (legs - a * b) / (norm + a + b) : (norm - a - b) / 2;
      worst = Math.max(worst, miss / Tolerance.ofRow(0.2, Math.sqrt(legs)));
    }
    return worst;
  }

  /**
   * Gives the dropped rows their duals, and returns the lower bound that the duals prove.
   *
   * @param weight 1 for the program's costs; 0 for none, so that a positive bound refutes it
   */
  double bound(Program program, double weight) {
    confineConeDuals(program.cones());
    price(program, weight);
    presolve.postsolve().restore(rowDuals, columnDuals);
    price(program, weight);
    Program.Rows rows = program.rows();
    double bound = weight * program.offset();
    double leeway = 0;
    for (int i = 0; i < rows.count(); i++) {
      double dual = rowDuals[i];
      if (dual != 0) {
        double limit = dual > 0 ? rows.lower()[i] : rows.upper()[i];
        double factors = 0;
        for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
          columnDuals[rows.column()[p]] -= dual * rows.value()[p];
          dualTerms[rows.column()[p]] += Math.abs(dual * rows.value()[p]);
          factors += Math.abs(rows.value()[p]);
        }
        bound += dual * limit;
        leeway += Math.abs(dual) * Tolerance.ofRow(factors, Math.abs(limit));
      }
    }
    double largest = 0;
    for (int j = 0; j < values.length; j++) {
      largest = Math.max(largest, dualTerms[j] * (1 + Math.abs(values[j])));
    }
    for (int j = 0; j < values.length; j++) {
      double x = values[j];
      double square = weight * program.columns().square()[j];
      double noise = DUAL_NOISE * (dualTerms[j] + 1e-2 * (weight + largest) / (1 + Math.abs(x)));
      bound += (columnDuals[j] - square * x) * x - descent(j, square, noise, weight == 0);
    }
    // A refutation must also hold for rows that are missed within their tolerance.
    return weight == 0 ? bound - leeway - 1e-10 * largest : bound;
  }

  /**
   * A dual proves nothing outside the dual cone, {@code 4·a·b ≥ Σ c²}; rounding can put it there.
   */
  private void confineConeDuals(Program.Cones cones) {
    for (int k = 0; k < cones.count(); k++) {
      int first = cones.start()[k];
      coneDuals[first] = Math.max(0, coneDuals[first]);
      coneDuals[first + 1] = Math.max(0, coneDuals[first + 1]);
      double allowed = 4 * coneDuals[first] * coneDuals[first + 1];
      double legs = 0;
      for (int p = first + 2; p < cones.start()[k + 1]; p++) {
        legs += coneDuals[p] * coneDuals[p];
      }
      for (int p = first + 2; legs > allowed && p < cones.start()[k + 1]; p++) {
        coneDuals[p] *= Math.sqrt(allowed / legs);
      }
    }
  }

  /** Sets the columns' duals to the cost gradient less the cones' part. */
  private void price(Program program, double weight) {
    Program.Columns columns = program.columns();
    for (int j = 0; j < values.length; j++) {
      double bend = 2 * columns.square()[j] * values[j];
      columnDuals[j] = weight * (columns.cost()[j] + bend);
      dualTerms[j] = weight * (Math.abs(columns.cost()[j]) + Math.abs(bend));
    }
    int[] members = program.cones().column();
    for (int p = 0; p < members.length; p++) {
      columnDuals[members[p]] -= coneDuals[p];
      dualTerms[members[p]] += Math.abs(coneDuals[p]);
    }
  }

  /**
   * How far the Lagrangian can fall along one column. No floating-point dual is exactly feasible,
   * so a slope that is mere noise is followed only some way, not to a far or missing bound.
   */
  private double descent(int column, double square, double noise, boolean refuting) {
    double slope = Math.abs(columnDuals[column]);
    if (slope == 0) {
      return 0;
    }
    double x = values[column];
    double room =
        columnDuals[column] > 0 ? x - presolve.ownLower(column) : presolve.ownUpper(column) - x;
    if (square > 0) {
      room = Math.min(room, slope / (2 * square));
    }
    double near = (refuting ? 1e4 : 1) * (1 + Math.abs(x));
    if (slope <= noise && room > 1e3 * near) {
      room = near;
    }
    return square > 0 ? (slope - square * room) * room : slope * room;
  }
}
