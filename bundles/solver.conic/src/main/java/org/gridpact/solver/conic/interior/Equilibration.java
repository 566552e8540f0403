package org.gridpact.solver.conic.interior;

/**
 * Scales a form's rows and columns by powers of two, so that its factors, and its typical limit,
 * are near 1 whatever units the program is written in.
 */
final class Equilibration {
  private static final int PASSES = 6;

  /** How many doublings an entry may pull its row or column in the later passes. */
  private static final double PULL = 6;

  /** A row of the form is the program's row times this. */
  final double[] rowScale;

  /** A column of the program is the form's column times this. */
  final double[] columnScale;

  Equilibration(StandardForm form, int firstSlack) {
    double[] rowLog = new double[form.rows];
    double[] columnLog = new double[form.columns];
    balance(form, firstSlack, rowLog, columnLog);
    rowScale = new double[form.rows];
    columnScale = new double[form.columns];
    for (int j = 0; j < firstSlack; j++) {
      columnScale[j] = Math.scalb(1.0, (int) Math.round(columnLog[j]));
      for (int p = form.start[j]; p < form.start[j + 1]; p++) {
        int i = form.row[p];
        rowScale[i] = Math.max(rowScale[i], Math.abs(form.value[p]) * columnScale[j]);
      }
    }
    for (int i = 0; i < form.rows; i++) {
      rowScale[i] = rowScale[i] == 0 ? 1 : Math.scalb(1.0, -nearestLog(rowScale[i]));
    }
    for (int j = firstSlack; j < form.columns; j++) {
      columnScale[j] = 1 / rowScale[form.row[form.start[j]]];
    }
    double unit = typicalLimit(form);
    for (int i = 0; i < form.rows; i++) {
      rowScale[i] /= unit;
      form.rhs[i] *= rowScale[i];
    }
    for (int j = 0; j < form.columns; j++) {
      columnScale[j] *= unit;
      form.lower[j] /= columnScale[j];
      form.upper[j] /= columnScale[j];
      for (int p = form.start[j]; p < form.start[j + 1]; p++) {
        form.value[p] *= columnScale[j] * rowScale[form.row[p]];
      }
    }
  }

  private static int nearestLog(double value) {
    return Math.getExponent(value * Math.sqrt(2));
  }

  /** Brings the mean logarithm of every row and column towards 0. */
  private static void balance(StandardForm form, int columns, double[] rowLog, double[] columnLog) {
    int entries = form.start[columns];
    float[] log = new float[entries];
    int[] count = new int[form.rows];
    double[] sum = new double[form.rows];
    for (int p = 0; p < entries; p++) {
      log[p] = nearestLog(form.value[p]);
      count[form.row[p]]++;
      sum[form.row[p]] += log[p];
    }
    for (int pass = 0; pass < PASSES; pass++) {
      double pull = pass < 2 ? 4 * PULL : PULL;
      for (int i = 0; i < form.rows; i++) {
        rowLog[i] -= sum[i] / Math.max(1, count[i]);
        sum[i] = 0;
      }
      for (int j = 0; j < columns; j++) {
        double total = 0;
        for (int p = form.start[j]; p < form.start[j + 1]; p++) {
          total += clamp(log[p] + rowLog[form.row[p]] + columnLog[j], pull);
        }
        columnLog[j] -= total / Math.max(1, form.start[j + 1] - form.start[j]);
        for (int p = form.start[j]; p < form.start[j + 1]; p++) {
          sum[form.row[p]] += clamp(log[p] + rowLog[form.row[p]] + columnLog[j], pull);
        }
      }
    }
  }

  private static double clamp(double value, double limit) {
    return value > limit ? limit : value < -limit ? -limit : value;
  }

  private double typicalLimit(StandardForm form) {
    Magnitudes limits = new Magnitudes();
    for (int i = 0; i < form.rows; i++) {
      limits.add(form.rhs[i] * rowScale[i]);
    }
    for (int j = 0; j < form.columns; j++) {
      limits.add(form.lower[j] / columnScale[j]);
      limits.add(form.upper[j] / columnScale[j]);
    }
    return limits.median();
  }
}
