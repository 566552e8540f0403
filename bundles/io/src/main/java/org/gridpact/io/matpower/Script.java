package org.gridpact.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Runs the assignments of a case file. Files of distribution feeders often hold ohms and kW and
 * convert them in code below the tables, so reading the tables alone would misread them.
 */
final class Script {
  /** Cells that a script may work on in all, which bounds its time and its memory. */
  private static final long MOST_CELLS = 8_000_000;

  private static final int MOST_ROWS = 2 * Limits.TABLE_ROWS;

  /** The names that MATPOWER gives to bus types and columns, each list counted from 1. */
  private static final String[] CONSTANTS = {
    "PQ PV REF NONE",
    "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
    "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX",
    "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN",
    "MODEL STARTUP SHUTDOWN NCOST COST"
  };

  private final Source in;
  private final Map<String, Matrix> values = new HashMap<>();
  private String prefix = "mpc.";
  private long cells;
  private int depth;

  Script(String text, String name) {
    in = new Source(text, name);
    for (String list : CONSTANTS) {
      String[] names = list.split(" ");
      for (int i = 0; i < names.length; i++) {
        values.put(names[i], Matrix.of(i + 1));
      }
    }
    values.putAll(
        Map.of(
            "pi",
            Matrix.of(Math.PI),
            "Inf",
            Matrix.of(Double.POSITIVE_INFINITY),
            "inf",
            Matrix.of(Double.POSITIVE_INFINITY),
            "NaN",
            Matrix.of(Double.NaN)));
    while (!in.ended()) {
      if (!in.take(";") && !in.take("\n") && !in.take(",") && !statement()) {
        break;
      }
    }
  }

  /** A field of the case, such as {@code bus}; null if it is not set. */
  @Nullable Matrix field(String name) {
    return values.get(prefix + name);
  }

  /** Runs one statement; false if it ends the script. */
  private boolean statement() {
    if (in.take("[")) {
      while (!in.word().isEmpty() || in.take(",") || in.take("~")) {
        spend(1);
      }
      in.expect("]");
      in.expect("=");
      if (!in.word().startsWith("idx_")) {
        throw in.unknown();
      }
      return true;
    }
    String name = in.word();
    switch (name) {
      case "return", "end", "endfunction" -> {
        return false;
      }
      case "function" -> {
        // The first format returns its tables one by one.
        prefix = in.peek() == '[' ? "" : in.word() + ".";
        in.restOfLine();
      }
      case "define_constants" -> spend(1);
      default -> assign(name);
    }
    return true;
  }

  private void assign(String name) {
    Matrix target = values.get(name);
    int[][] indices = target != null && in.take("(") ? indices(target) : null;
    if (name.isEmpty() || !in.take("=")) {
      throw in.unknown();
    }
    if (indices == null && "'\"{".indexOf(in.peek()) >= 0) {
      in.skipText();
      in.restOfLine();
      return;
    }
    Matrix value = sum(false);
    if (";,\n".indexOf(in.peek()) < 0) {
      throw in.unknown();
    }
    if (target == null || indices == null) {
      values.put(name, value);
      return;
    }
    if (!value.isNumber()
        && (value.height() != indices[0].length || value.width() != indices[1].length)) {
      throw in.unknown();
    }
    Matrix changed = counted(target.map(cell -> cell));
    for (int r = 0; r < indices[0].length; r++) {
      for (int c = 0; c < indices[1].length; c++) {
        changed.rows()[indices[0][r]][indices[1][c]] = value.at(r, c);
      }
    }
    values.put(name, changed);
  }

  /** The rows and the columns in brackets, counted from 0. */
  private int[][] indices(Matrix matrix) {
    int[] rows = index(matrix.height());
    in.expect(",");
    int[] columns = index(matrix.width());
    in.expect(")");
    spend((long) rows.length * columns.length);
    return new int[][] {rows, columns};
  }

  private int[] index(int size) {
    if (in.take(":")) {
      return IntStream.range(0, size).toArray();
    }
    values.put("end", Matrix.of(size));
    Matrix first = sum(false);
    double[] chosen = Arrays.stream(first.rows()).flatMapToDouble(Arrays::stream).toArray();
    if (first.isNumber() && in.take(":")) {
      Matrix last = sum(false);
      if (!last.isNumber()) {
        throw in.unknown();
      }
      chosen =
          DoubleStream.iterate(chosen[0], i -> i <= last.at(0, 0), i -> i + 1)
              .limit(size + 1L)
              .toArray();
    }
    for (double i : chosen) {
      if (i < 1 || i > size || i != Math.rint(i)) {
        throw in.fault(
            "The index " + Words.number(i) + " is not one from 1 to " + size + ".",
            "Check the line.");
      }
    }
    return Arrays.stream(chosen).mapToInt(i -> (int) i - 1).toArray();
  }

  private Matrix sum(boolean inMatrix) {
    Matrix value = product(inMatrix);
    while ((in.peek() == '+' || in.peek() == '-') && !(inMatrix && in.signStartsCell())) {
      double sign = in.take("-") ? -1 : 1;
      if (sign > 0) {
        in.expect("+");
      }
      value = combine(value, product(inMatrix), (a, b) -> a + sign * b, true);
    }
    return value;
  }

  private Matrix product(boolean inMatrix) {
    Matrix value = signed(inMatrix);
    while (true) {
      boolean cellwise = in.take(".*");
      if (cellwise || in.take("*")) {
        value = combine(value, signed(inMatrix), (a, b) -> a * b, cellwise);
      } else if (in.take("./")) {
        value = combine(value, signed(inMatrix), (a, b) -> a / b, true);
      } else if (in.take("/")) {
        value = combine(value, number(signed(inMatrix)), (a, b) -> a / b, false);
      } else {
        return value;
      }
    }
  }

  private Matrix signed(boolean inMatrix) {
    if (++depth > Limits.NESTING) {
      throw in.fault(
          "The expression is nested deeper than the limit of " + Limits.NESTING + " levels.",
          "Check its brackets.");
    }
    Matrix value;
    if (in.take("-")) {
      value = counted(signed(inMatrix).map(cell -> -cell));
    } else if (in.take("+")) {
      value = signed(inMatrix);
    } else {
      value = atom(inMatrix);
      if (in.take(".^")) {
        value = combine(value, signed(inMatrix), Math::pow, true);
      } else if (in.take("^")) {
        value = combine(number(value), number(signed(inMatrix)), Math::pow, false);
      }
    }
    depth--;
    return value;
  }

  private Matrix atom(boolean inMatrix) {
    if (in.take("(")) {
      return bracketed();
    } else if (in.take("[")) {
      return matrix();
    }
    int from = in.position();
    String name = in.word();
    if (name.isEmpty()) {
      return Matrix.of(in.number());
    }
    Matrix value = values.get(name);
    DoubleUnaryOperator function = function(name);
    if (value != null && !(inMatrix && in.afterSpace()) && in.take("(")) {
      int[][] indices = indices(value);
      return new Matrix(
          Arrays.stream(indices[0])
              .mapToObj(
                  r -> Arrays.stream(indices[1]).mapToDouble(c -> value.rows()[r][c]).toArray())
              .toArray(double[][]::new));
    } else if (value != null) {
      return value;
    } else if (function != null && in.take("(")) {
      return counted(bracketed().map(function));
    }
    in.moveTo(from);
    throw in.unknown();
  }

  private Matrix bracketed() {
    Matrix value = sum(false);
    in.expect(")");
    return value;
  }

  private static @Nullable DoubleUnaryOperator function(String name) {
    return switch (name) {
      case "sqrt" -> Math::sqrt;
      case "abs" -> Math::abs;
      case "sin" -> Math::sin;
      case "cos" -> Math::cos;
      case "tan" -> Math::tan;
      case "asin" -> Math::asin;
      case "acos" -> Math::acos;
      case "atan" -> Math::atan;
      default -> null;
    };
  }

  private Matrix matrix() {
    List<double[]> rows = new ArrayList<>();
    DoubleStream.Builder row = DoubleStream.builder();
    while (true) {
      if (";\n]".indexOf(in.peek()) < 0) {
        row.add(number(sum(true)).at(0, 0));
        spend(1);
        if (!in.take(",") && ";\n]".indexOf(in.peek()) < 0 && !in.afterSpace()) {
          throw in.unknown();
        }
        continue;
      }
      double[] ended = row.build().toArray();
      row = DoubleStream.builder();
      if (ended.length > 0 && !rows.isEmpty() && ended.length != rows.get(0).length) {
        throw in.fault(
            "The row has "
                + ended.length
                + " numbers, but the first has "
                + rows.get(0).length
                + ".",
            "Give all rows the same columns, with decimal points.");
      } else if (ended.length > 0 && rows.add(ended) && rows.size() > MOST_ROWS) {
        throw in.fault(
            "The table has more rows than the limit of " + Words.count(MOST_ROWS) + ".",
            "Split the network.");
      }
      if (in.take("]")) {
        return new Matrix(rows.toArray(new double[0][]));
      } else if (!in.take(";")) {
        in.expect("\n");
      }
    }
  }

  private Matrix number(Matrix value) {
    if (!value.isNumber()) {
      throw in.unknown();
    }
    return value;
  }

  private Matrix combine(Matrix a, Matrix b, DoubleBinaryOperator operator, boolean cellwise) {
    if (!a.isNumber()
        && !b.isNumber()
        && (!cellwise || a.height() != b.height() || a.width() != b.width())) {
      throw in.unknown();
    }
    return counted(a.combine(b, operator));
  }

  private Matrix counted(Matrix made) {
    spend(made.isNumber() ? 0 : (made.width() + 3L) * made.height());
    return made;
  }

  private void spend(long more) {
    cells += more;
    if (cells > MOST_CELLS || values.size() > 10_000) {
      throw in.fault(
          "The file works on more than the limit of "
              + Words.count(MOST_CELLS)
              + " numbers or 10,000 names.",
          "Write it out with savecase, or split the network.");
    }
  }
}
