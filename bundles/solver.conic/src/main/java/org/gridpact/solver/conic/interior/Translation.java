package org.gridpact.solver.conic.interior;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;
import org.gridpact.solver.conic.presolve.Presolve;

/** Writes a presolved program in scaled standard form, and reads points of that form back. */
public final class Translation {
  /** No scaled cost is much steeper than this. */
  private static final double STEEPEST = 64;

  final StandardForm form;
  private final Program.Cones cones;
  private final Presolve presolve;

  /** Per column and row of the program, its index in the form; −1 if it has none. */
  private final int[] columnAt;

  private final int[] rowAt;
  private final int firstSlack;
  private final Equilibration scales;

  /** Per slack in a cone, its entry in the program's cones. */
  private final int[] memberEntry;

  /** The values, if there are any, show how large the columns are likely to be. */
  public Translation(Program program, Presolve presolve, double[] values) {
    this.presolve = presolve;
    cones = program.cones();
    Program.Rows rows = program.rows();
    columnAt = new int[program.columns().count()];
    rowAt = new int[rows.count()];
    int[] count = new int[columnAt.length];
    int kept = 0;
    int inequalities = 0;
    for (int i = 0; i < rowAt.length; i++) {
      rowAt[i] = presolve.keepsRow(i) ? kept++ : -1;
      if (rowAt[i] >= 0) {
        inequalities += presolve.rowLower(i) < presolve.rowUpper(i) ? 1 : 0;
        for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
          count[rows.column()[p]] += presolve.isFree(p) ? 1 : 0;
        }
      }
    }
    memberEntry =
        IntStream.range(0, cones.count())
            .filter(presolve::keepsCone)
            .flatMap(k -> IntStream.range(cones.start()[k], cones.start()[k + 1]))
            .toArray();

    boolean[] inCone = new boolean[columnAt.length];
    for (int entry : memberEntry) {
      inCone[cones.column()[entry]] = true;
    }
    Arrays.fill(columnAt, -1);
    int coupled = number(0, j -> inCone[j] || count[j] > 1);
    firstSlack = number(coupled, j -> columnAt[j] < 0);
    form = new StandardForm(coupled, kept, starts(count, inequalities));
    fill(rows);
    listSides();
    listCones();
    double[] seen = new double[values.length == 0 ? 0 : firstSlack];
    for (int j = 0; j < values.length; j++) {
      if (columnAt[j] >= 0 && Math.abs(values[j]) < 1e15) {
        seen[columnAt[j]] = Math.abs(values[j]);
      }
    }
    scales = new Equilibration(form, firstSlack, seen);
  }

  private int number(int from, IntPredicate chosen) {
    int next = from;
    for (int j = 0; j < columnAt.length; j++) {
      if (!presolve.isFixed(j) && chosen.test(j)) {
        columnAt[j] = next++;
      }
    }
    return next;
  }

  private int[] starts(int[] count, int inequalities) {
    int[] start = new int[firstSlack + inequalities + 1];
    Arrays.fill(start, firstSlack + 1, start.length, 1);
    for (int j = 0; j < columnAt.length; j++) {
      if (columnAt[j] >= 0) {
        start[columnAt[j] + 1] = count[j];
      }
    }
    for (int j = 1; j < start.length; j++) {
      start[j] += start[j - 1];
    }
    return start;
  }

  private void fill(Program.Rows rows) {
    for (int j = 0; j < columnAt.length; j++) {
      if (columnAt[j] >= 0) {
        form.lower[columnAt[j]] = presolve.lower(j);
        form.upper[columnAt[j]] = presolve.upper(j);
      }
    }
    int[] end = form.start.clone();
    int slack = firstSlack;
    for (int i = 0; i < rowAt.length; i++) {
      if (rowAt[i] < 0) {
        continue;
      }
      for (int p = rows.start()[i]; p < rows.start()[i + 1]; p++) {
        if (presolve.isFree(p)) {
          int at = end[columnAt[rows.column()[p]]]++;
          form.row[at] = rowAt[i];
          form.value[at] = rows.value()[p];
        }
      }
      double fixed = presolve.fixedPart(i);
      if (presolve.rowLower(i) < presolve.rowUpper(i)) {
        form.row[end[slack]] = rowAt[i];
        form.value[end[slack]] = -1;
        form.lower[slack] = presolve.rowLower(i) - fixed;
        form.upper[slack++] = presolve.rowUpper(i) - fixed;
      } else {
        form.rhs[rowAt[i]] = presolve.rowLower(i) - fixed;
      }
    }
  }

  private void listSides() {
    for (int j = 0; j < form.columns; j++) {
      form.sides += Double.isFinite(form.lower[j]) ? 1 : 0;
      form.sides += Double.isFinite(form.upper[j]) ? 1 : 0;
    }
    form.slacks = form.sides + memberEntry.length;
    form.slackColumn = new int[form.slacks];
    form.slackFactor = new double[form.slacks];
    form.slackConstant = new double[form.slacks];
    int m = 0;
    for (int j = 0; j < form.columns; j++) {
      if (Double.isFinite(form.lower[j])) {
        setSlack(m++, j, 1, -form.lower[j]);
      }
      if (Double.isFinite(form.upper[j])) {
        setSlack(m++, j, -1, form.upper[j]);
      }
    }
  }

  private void setSlack(int slack, int column, double factor, double constant) {
    form.slackColumn[slack] = column;
    form.slackFactor[slack] = factor;
    form.slackConstant[slack] = constant;
  }

  private void listCones() {
    form.coneStart = new int[cones.count() + 1];
    form.coneStart[0] = form.sides;
    int m = 0;
    for (int k = 0; k < cones.count(); k++) {
      if (!presolve.keepsCone(k)) {
        continue;
      }
      int first = cones.start()[k];
      int size = cones.start()[k + 1] - first;
      int anyFree = 0;
      for (int p = first; p < first + size; p++) {
        anyFree = Math.max(anyFree, columnAt[cones.column()[p]]);
      }
      for (int p = first; p < first + size; p++, m++) {
        int j = cones.column()[p];
        if (columnAt[j] < 0) {
          setSlack(form.sides + m, anyFree, 0, presolve.lower(j));
        } else {
          setSlack(form.sides + m, columnAt[j], 1, 0);
        }
      }
      form.coneStart[++form.cones] = form.sides + m;
    }
  }

  /** What 1 in the form stands for in a column of the program that is not fixed. */
  double unit(int column) {
    return scales.columnScale[columnAt[column]];
  }

  /** Takes over the costs of a program with the same limits. */
  void setCosts(Program program) {
    double[] cost = program.columns().cost();
    double[] square = program.columns().square();
    Magnitudes slopes = new Magnitudes();
    double offset = program.offset();
    for (int j = 0; j < columnAt.length; j++) {
      if (columnAt[j] < 0) {
        offset += (cost[j] + square[j] * presolve.lower(j)) * presolve.lower(j);
      } else {
        slopes.add((Math.abs(cost[j]) + square[j] * unit(j)) * unit(j));
      }
    }
    // Duals grow with the steepest costs, however many tiny ones there are.
    form.money = 1 / Math.max(slopes.median(), slopes.largest() / STEEPEST);
    form.offset = offset * form.money;
    for (int j = 0; j < columnAt.length; j++) {
      if (columnAt[j] >= 0) {
        form.cost[columnAt[j]] = cost[j] * unit(j) * form.money;
        form.curvature[columnAt[j]] = 2 * square[j] * unit(j) * unit(j) * form.money;
      }
    }
  }

  /** Writes a point of the form in the program's terms. Dropped rows and cones get no dual. */
  void read(Point point, double[] values, double[] rowDuals, double[] coneDuals) {
    for (int j = 0; j < columnAt.length; j++) {
      double value = columnAt[j] < 0 ? presolve.lower(j) : point.x[columnAt[j]] * unit(j);
      values[j] = Math.max(presolve.lower(j), Math.min(presolve.upper(j), value));
    }
    for (int i = 0; i < rowAt.length; i++) {
      double dual = rowAt[i] < 0 ? 0 : point.y[rowAt[i]] * scales.rowScale[rowAt[i]] / form.money;
      boolean limited = Double.isFinite(dual > 0 ? presolve.rowLower(i) : presolve.rowUpper(i));
      rowDuals[i] = limited ? dual : 0;
    }
    for (int m = 0; m < memberEntry.length; m++) {
      coneDuals[memberEntry[m]] = point.z[form.sides + m] * scales.memberScale[m] / form.money;
    }
  }

  /** A column's index in the form; −1 if it is fixed. */
  int columnAt(int column) {
    return columnAt[column];
  }
}
