package org.gridpact.solver.conic.interior;

import java.util.Arrays;

/**
 * Scales a form by powers of two, so that each column's likely size and each row's largest term are
 * near 1, whatever units the program is written in.
 *
 * <p>A column with two bounds is as large as they are. Any other grows until it matters in one of
 * its rows or cones, or shrinks if it drowns all of them. Small factors, such as a line's squared
 * impedance, have no say.
 */
final class Equilibration {
  private static final int PASSES = 4;

  /** A limit this many times the median one stands for "no limit", and tells nothing of sizes. */
  private static final double FAR = 1e4;

  /** By how much a column may outweigh all else in its rows. */
  private static final double DOMINANCE = 4;

  /** Where a column that was seen at zero begins to grow. */
  private static final double SMALLEST_SEEN = 1e-8;

  private final StandardForm form;
  private final int firstSlack;
  private final double far;
  private final double[] seen;

  /** Per row, its two largest terms, its limit among them. */
  private final double[] largest;

  private final double[] second;

  /** A row of the form is the program's row times this. */
  final double[] rowScale;

  /** A column of the program is the form's column times this. */
  final double[] columnScale;

  /** Per slack in a cone, what it was multiplied by. */
  final double[] memberScale;

  /** Sizes that were {@code seen} in an earlier attempt, if any, count in place of the bounds. */
  Equilibration(StandardForm form, int firstSlack, double[] seen) {
    this.seen = seen;
    this.form = form;
    this.firstSlack = firstSlack;
    largest = new double[form.rows];
    second = new double[form.rows];
    rowScale = new double[form.rows];
    columnScale = new double[form.columns];
    memberScale = new double[form.slacks - form.sides];
    Magnitudes limits = new Magnitudes();
    Arrays.stream(form.rhs).forEach(limits::add);
    for (int j = 0; j < form.columns; j++) {
      limits.add(Math.max(finiteSize(form.lower[j]), finiteSize(form.upper[j])));
    }
    far = seen.length > 0 ? 0 : FAR * limits.median();
    for (int j = 0; j < firstSlack; j++) {
      double guess = seen.length > 0 ? SMALLEST_SEEN : 1;
      columnScale[j] = box(j) <= far ? box(j) : Math.min(box(j), Math.max(near(j), guess));
    }
    for (int pass = 0; pass < PASSES; pass++) {
      weighRows();
      resizeColumns();
    }
    weighRows();
    apply();
  }

  private static double finiteSize(double limit) {
    return Double.isFinite(limit) ? Math.abs(limit) : 0;
  }

  private double box(int column) {
    return Math.max(Math.abs(form.lower[column]), Math.abs(form.upper[column]));
  }

  /** The least size that a column can have. */
  private double near(int column) {
    double known = column < seen.length ? seen[column] : 0;
    return Math.max(known, Math.max(form.lower[column], -form.upper[column]));
  }

  /** What the limits of an inequality add to its row. */
  private double limitSize(int slack) {
    double size = Math.min(Math.abs(form.lower[slack]), Math.abs(form.upper[slack]));
    return box(slack) <= far ? box(slack) : size <= far ? size : near(slack);
  }

  private void weighRows() {
    Arrays.setAll(largest, i -> Math.abs(form.rhs[i]));
    Arrays.fill(second, 0);
    for (int j = 0; j < form.columns; j++) {
      double size = j < firstSlack ? columnScale[j] : limitSize(j);
      for (int p = form.start[j]; p < form.start[j + 1]; p++) {
        int i = form.row[p];
        double term = Math.abs(form.value[p]) * size;
        if (term > largest[i]) {
          second[i] = largest[i];
          largest[i] = term;
        } else if (term > second[i]) {
          second[i] = term;
        }
      }
    }
  }

  private void resizeColumns() {
    // The least and the greatest size at which a column would match the rest of a row or cone.
    double[] least = new double[firstSlack];
    double[] most = new double[firstSlack];
    for (int k = 0; k < form.cones; k++) {
      int from = form.coneStart[k];
      double legs = 0;
      for (int m = from + 2; m < form.coneStart[k + 1]; m++) {
        legs = Math.max(legs, memberSize(m));
      }
      for (int m = from; m < form.coneStart[k + 1]; m++) {
        double match =
            m < from + 2
                ? legs * legs / memberSize(2 * from + 1 - m)
                : Math.sqrt(memberSize(from) * memberSize(from + 1));
        if (form.slackFactor[m] != 0) {
          note(form.slackColumn[m], match, least, most);
        }
      }
    }
    for (int j = 0; j < firstSlack; j++) {
      if (box(j) <= far) {
        continue;
      }
      for (int p = form.start[j]; p < form.start[j + 1]; p++) {
        int i = form.row[p];
        double factor = Math.abs(form.value[p]);
        double rest = factor * columnScale[j] < largest[i] ? largest[i] : second[i];
        note(j, rest / factor, least, most);
      }
      if (most[j] > 0) {
        double size = Math.max(least[j], Math.min(columnScale[j], DOMINANCE * most[j]));
        columnScale[j] = Math.min(box(j), Math.max(near(j), size));
      }
    }
  }

  private static void note(int column, double match, double[] least, double[] most) {
    if (match > 0) {
      least[column] = most[column] == 0 ? match : Math.min(least[column], match);
      most[column] = Math.max(most[column], match);
    }
  }

  private double memberSize(int slack) {
    return form.slackFactor[slack] == 0
        ? Math.max(1e-12, Math.abs(form.slackConstant[slack]))
        : columnScale[form.slackColumn[slack]];
  }

  private void apply() {
    Arrays.setAll(rowScale, i -> 1 / powerOfTwo(largest[i]));
    Arrays.setAll(form.rhs, i -> form.rhs[i] * rowScale[i]);
    for (int j = 0; j < form.columns; j++) {
      columnScale[j] =
          powerOfTwo(j < firstSlack ? columnScale[j] : largest[form.row[form.start[j]]]);
      form.lower[j] /= columnScale[j];
      form.upper[j] /= columnScale[j];
      for (int p = form.start[j]; p < form.start[j + 1]; p++) {
        form.value[p] *= columnScale[j] * rowScale[form.row[p]];
      }
    }
    for (int m = 0; m < form.sides; m++) {
      form.slackConstant[m] /= columnScale[form.slackColumn[m]];
    }
    for (int k = 0; k < form.cones; k++) {
      // Stretching one factor and shrinking the other leaves a cone as it is.
      int from = form.coneStart[k];
      double a = 1 / memberSize(from);
      double b = 1 / memberSize(from + 1);
      for (int m = from; m < form.coneStart[k + 1]; m++) {
        double scale = m == from ? a : m == from + 1 ? b : Math.sqrt(2 * a * b);
        memberScale[m - form.sides] = scale;
        form.slackFactor[m] *= scale * columnScale[form.slackColumn[m]];
        form.slackConstant[m] *= scale;
      }
    }
  }

  private static double powerOfTwo(double value) {
    return Math.scalb(1.0, Math.max(-200, Math.getExponent(value * Math.sqrt(2))));
  }
}
