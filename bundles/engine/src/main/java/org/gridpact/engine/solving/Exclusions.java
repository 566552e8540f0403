package org.gridpact.engine.solving;

import java.util.BitSet;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;

/** Solves without binaries for exclusive pairs first, and adds them where answers need them. */
final class Exclusions {
  /** With no more pairs than this, a third search has binaries for all rather than try again. */
  private static final int FEW = 600;

  private static final int MOST_MENDS = 4;

  private final Integers integers;
  private final Convex convex;

  Exclusions(Integers integers, Convex convex) {
    this.integers = integers;
    this.convex = convex;
  }

  Solution solve(Program program, Budget budget, double[] hint) {
    BitSet binaries = new BitSet();
    if (Pairs.count(program) > 0 && Programs.hasIntegers(program)) {
      // A search is dear: pairs that even the relaxation breaks get their binaries before it.
      Solution root = integers.root(program, budget);
      if (root.hasValues() && !Pairs.netted(Programs.continuous(program), root).hasValues()) {
        binaries = Pairs.broken(program, root.values());
      }
    }
    Solution best = Answers.FAILED;
    double bound = Double.NEGATIVE_INFINITY;
    for (int round = 0; ; round++) {
      double[] start =
          Pairs.withBinaries(program, binaries, best.hasValues() ? best.values() : hint);
      Budget share = Pairs.count(program) == 0 ? budget : budget.share(0.98, 0.95);
      Solution loose =
          Answers.within(
              program, integers.solve(Pairs.withBinaries(program, binaries), share, start));
      if (!loose.hasValues()) {
        return best.hasValues() ? Answers.withBound(best, bound) : loose;
      }
      bound = Math.max(bound, loose.bound());
      Program fixed =
          Pairs.oneWay(Programs.fixed(program, loose.values()), binaries, loose.values());
      best = Answers.better(best, mended(fixed, loose, budget));
      BitSet broken = Pairs.broken(program, loose.values());
      broken.andNot(binaries);
      if (budget.closes(best, bound) || broken.isEmpty()) {
        return best.hasValues() ? Answers.withBound(best, bound) : best;
      }
      binaries.or(round >= 2 && Pairs.count(program) <= FEW ? Pairs.all(program) : broken);
    }
  }

  /** Solves a convex program, and keeps its pairs by {@link #mended}: no bound is proven. */
  Solution guess(Program program, Budget budget) {
    return mended(program, convex.any(program, budget), budget);
  }

  /** Makes an answer to a convex program keep its pairs, by closing the side that it uses less. */
  Solution mended(Program program, Solution loose, Budget budget) {
    Program narrowed = program;
    Solution answer = loose;
    for (int round = 1; answer.hasValues(); round++) {
      Solution netted = Pairs.netted(program, answer);
      if (netted.hasValues() || round > MOST_MENDS) {
        return netted;
      }
      BitSet broken = Pairs.broken(program, answer.values());
      BitSet closing = round == MOST_MENDS || broken.isEmpty() ? Pairs.all(program) : broken;
      narrowed = Pairs.oneWay(narrowed, closing, answer.values());
      answer = convex.any(narrowed, budget);
    }
    return budget.spent() ? budget.deadline().stopped() : Answers.FAILED;
  }
}
