package org.gridpact.engine.solving;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.support.program.Feasibility;

/** What can be done about a program's exclusive pairs without solving. */
final class Pairs {
  /** Less than this on both sides is what an interior-point method leaves of a zero. */
  private static final double RESIDUE = 1e-6;

  private Pairs() {}

  static int count(Program program) {
    return program.exclusive().length / 2;
  }

  /** The pairs that are above zero on both sides by more than a residue. */
  static BitSet broken(Program program, double[] values) {
    BitSet broken = new BitSet();
    for (int k = 0; k < count(program); k++) {
      broken.set(k, overlap(program, values, k) > RESIDUE);
    }
    return broken;
  }

  static boolean kept(Program program, double[] values) {
    return IntStream.range(0, count(program)).allMatch(k -> overlap(program, values, k) <= 0);
  }

  private static double overlap(Program program, double[] values, int pair) {
    int[] sides = program.exclusive();
    return Math.min(values[sides[2 * pair]], values[sides[2 * pair + 1]]);
  }

  /**
   * The answer with what both sides share taken off both, if that breaks nothing and costs nothing.
   * This removes residues, and settles ties such as a lossless battery or equal prices.
   */
  static Solution netted(Program program, Solution answer) {
    if (!answer.hasValues() || kept(program, answer.values())) {
      return answer;
    }
    int[] sides = program.exclusive();
    double[] values = answer.values().clone();
    for (int k = 0; k < count(program); k++) {
      double shared = Math.max(0, overlap(program, values, k));
      values[sides[2 * k]] -= shared;
      values[sides[2 * k + 1]] -= shared;
    }
    Solution netted = Answers.withValues(answer, program, values);
    double allowed = answer.objective() + 1e-8 * Budget.scale(answer.objective());
    return netted.objective() <= allowed && Feasibility.holds(program, values)
        ? netted
        : Answers.FAILED;
  }

  /** The program with the smaller side of each given pair held at zero. */
  static Program oneWay(Program program, BitSet pairs, double[] values) {
    if (pairs.isEmpty()) {
      return program;
    }
    int[] sides = program.exclusive();
    double[] lower = program.columns().lower();
    double[] upper = program.columns().upper().clone();
    for (int k = pairs.nextSetBit(0); k >= 0; k = pairs.nextSetBit(k + 1)) {
      int first = sides[2 * k];
      int second = sides[2 * k + 1];
      boolean closeFirst =
          lower[second] > 0 || (lower[first] <= 0 && values[first] < values[second]);
      upper[closeFirst ? first : second] = 0;
    }
    return program.withBounds(lower, upper);
  }

  static BitSet all(Program program) {
    BitSet all = new BitSet();
    all.set(0, count(program));
    return all;
  }

  /** The program with a binary for each given pair, which is 1 if its first side may be used. */
  static Program withBinaries(Program program, BitSet pairs) {
    if (pairs.isEmpty()) {
      return program;
    }
    int[] sides = program.exclusive();
    double[] upper = Reach.alone(program);
    RowList rows = new RowList(program.rows());
    int binary = upper.length;
    for (int k = pairs.nextSetBit(0); k >= 0; k = pairs.nextSetBit(k + 1), binary++) {
      int first = sides[2 * k];
      int second = sides[2 * k + 1];
      if (Double.isInfinite(upper[first]) || Double.isInfinite(upper[second])) {
        throw new IllegalArgumentException(
            "The exclusive columns " + first + " and " + second + " need finite upper bounds.");
      }
      rows.term(first, -1).term(binary, upper[first]).atLeast(0);
      rows.term(second, -1).term(binary, -upper[second]).atLeast(-upper[second]);
    }
    Program.Columns columns = Programs.widened(program.columns(), pairs.cardinality(), 1, true);
    return new Program(columns, rows.rows(), program.cones(), sides, program.offset());
  }

  /** Values of the program, followed by those of the binaries of {@link #withBinaries}. */
  static double[] withBinaries(Program program, BitSet pairs, double[] values) {
    int at = program.columns().count();
    if (values.length != at) {
      return new double[0];
    }
    int[] sides = program.exclusive();
    double[] extended = Arrays.copyOf(values, at + pairs.cardinality());
    for (int k = pairs.nextSetBit(0); k >= 0; k = pairs.nextSetBit(k + 1)) {
      extended[at++] = values[sides[2 * k]] > values[sides[2 * k + 1]] ? 1 : 0;
    }
    return extended;
  }
}
