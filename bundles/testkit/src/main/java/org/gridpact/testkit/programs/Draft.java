package org.gridpact.testkit.programs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;

/** Writes a program column by column and row by row. */
public final class Draft {
  public static final double INF = Double.POSITIVE_INFINITY;

  private static final int SQUARE = 3;
  private static final int INTEGER = 4;
  private static final int TIE_BREAK = 5;

  private record Row(double lower, double upper, Map<Integer, Double> terms) {}

  private final List<double[]> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<int[]> cones = new ArrayList<>();
  private final List<Double> slackKw = new ArrayList<>();
  private final List<Integer> exclusive = new ArrayList<>();
  private double offset;

  public int column(double lower, double upper, double cost) {
    columns.add(new double[] {lower, upper, cost, 0, 0, 0});
    return columns.size() - 1;
  }

  public int integer(double lower, double upper, double cost) {
    int column = column(lower, upper, cost);
    columns.get(column)[INTEGER] = 1;
    return column;
  }

  public Draft square(int column, double factor) {
    columns.get(column)[SQUARE] = factor;
    return this;
  }

  public Draft tieBreak(int column, double weight) {
    columns.get(column)[TIE_BREAK] = weight;
    return this;
  }

  /** Adds a row, given as factor, column, factor, column… */
  public Draft row(double lower, double upper, double... terms) {
    Map<Integer, Double> merged = new LinkedHashMap<>();
    for (int k = 0; k < terms.length; k += 2) {
      merged.merge((int) terms[k + 1], terms[k], Double::sum);
    }
    rows.add(new Row(lower, upper, merged));
    return this;
  }

  public Draft cone(double kw, int... members) {
    cones.add(members);
    slackKw.add(kw);
    return this;
  }

  public Draft exclude(int first, int second) {
    exclusive.addAll(List.of(first, second));
    return this;
  }

  public Draft offset(double value) {
    offset = value;
    return this;
  }

  public Program program() {
    boolean[] integer = new boolean[columns.size()];
    for (int j = 0; j < integer.length; j++) {
      integer[j] = columns.get(j)[INTEGER] == 1;
    }
    return new Program(
        new Program.Columns(field(0), field(1), field(2), field(SQUARE), integer, field(TIE_BREAK)),
        new Program.Rows(
            starts(rows.stream().mapToInt(row -> row.terms().size())),
            rows.stream().flatMap(row -> row.terms().keySet().stream()).mapToInt(j -> j).toArray(),
            rows.stream()
                .flatMap(row -> row.terms().values().stream())
                .mapToDouble(v -> v)
                .toArray(),
            rows.stream().mapToDouble(Row::lower).toArray(),
            rows.stream().mapToDouble(Row::upper).toArray()),
        new Program.Cones(
            starts(cones.stream().mapToInt(cone -> cone.length)),
            cones.stream().flatMapToInt(Arrays::stream).toArray(),
            slackKw.stream().mapToDouble(kw -> kw).toArray()),
        exclusive.stream().mapToInt(j -> j).toArray(),
        offset);
  }

  private double[] field(int index) {
    return columns.stream().mapToDouble(column -> column[index]).toArray();
  }

  private static int[] starts(IntStream sizes) {
    int[] starts = IntStream.concat(IntStream.of(0), sizes).toArray();
    for (int k = 1; k < starts.length; k++) {
      starts[k] += starts[k - 1];
    }
    return starts;
  }
}
