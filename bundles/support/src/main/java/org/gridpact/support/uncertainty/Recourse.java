package org.gridpact.support.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.SolverSession;

/** A site's real time once its schedule is fixed: the moves that answer errors, and their cost. */
public record Recourse(List<Room> rooms, Imbalance prices, double stepHours) {
  private static final double ROUNDING_KW = 1e-7;

  /** Many small programs solve faster than one large one, and than one per scenario. */
  private static final int SCENARIOS_PER_PROGRAM = 25;

  private record Step(int asset, double price, double fromKw, double toKw) {}

  /**
   * The cheapest moves in one period, by merit order.
   *
   * @param spansKw each asset's lowest and highest move
   */
  public double[] dispatch(int period, double netErrorKw, double[][] spansKw) {
    double[] movesKw = new double[rooms.size()];
    List<Step> steps = new ArrayList<>();
    double missingKw = -netErrorKw;
    for (int a = 0; a < movesKw.length; a++) {
      double least = spansKw[a][0];
      double most = spansKw[a][1];
      movesKw[a] = least;
      missingKw -= least;
      if (least < Math.min(0, most)) {
        steps.add(new Step(a, rooms.get(a).downPrice()[period], least, Math.min(0, most)));
      }
      if (most > Math.max(0, least)) {
        steps.add(new Step(a, rooms.get(a).upPrice()[period], Math.max(0, least), most));
      }
    }
    // At equal prices, undoing a downward move comes before making an upward one.
    steps.sort(Comparator.comparingDouble(Step::price).thenComparingDouble(Step::fromKw));
    for (Step step : steps) {
      if (step.price() > prices.shortagePrice()[period]) {
        break;
      }
      double kw = step.toKw() - step.fromKw();
      if (step.price() >= -prices.surplusPrice()[period]) {
        kw = Math.min(kw, Math.max(0, missingKw));
      }
      movesKw[step.asset()] += kw;
      missingKw -= kw;
    }
    return movesKw;
  }

  /** The shortage, or if negative the surplus, that moves per asset and period leave. */
  public static double shortageKw(int period, double netErrorKw, double[][] movesKw) {
    double kw = -netErrorKw;
    for (double[] moves : movesKw) {
      kw -= moves[period];
    }
    return kw;
  }

  /** What one period's moves and the imbalance that they leave cost. */
  public double cost(int period, double netErrorKw, double[][] movesKw) {
    double kw = shortageKw(period, netErrorKw, movesKw);
    double hourly = kw * (kw > 0 ? prices.shortagePrice()[period] : -prices.surplusPrice()[period]);
    for (int a = 0; a < movesKw.length; a++) {
      hourly += rooms.get(a).hourlyCost(period, movesKw[a][period]);
    }
    return stepHours * hourly;
  }

  /** The same for the whole horizon. */
  public double cost(double[] netErrorKw, double[][] movesKw) {
    double sum = 0;
    for (int t = 0; t < netErrorKw.length; t++) {
      sum += cost(t, netErrorKw[t], movesKw);
    }
    return sum;
  }

  /** The cheapest moves per asset and period if couplings did not count. */
  public double[][] uncoupled(double[] netErrorKw) {
    double[][] movesKw = new double[rooms.size()][netErrorKw.length];
    double[][] spansKw = new double[rooms.size()][2];
    for (int t = 0; t < netErrorKw.length; t++) {
      for (int a = 0; a < spansKw.length; a++) {
        spansKw[a][0] = -rooms.get(a).downKw()[t];
        spansKw[a][1] = rooms.get(a).upKw()[t];
      }
      double[] chosen = dispatch(t, netErrorKw[t], spansKw);
      for (int a = 0; a < chosen.length; a++) {
        movesKw[a][t] = chosen[a];
      }
    }
    return movesKw;
  }

  /**
   * The cheapest moves per scenario, asset and period, with each scenario known in advance. Only
   * scenarios in which merit order breaks a coupling go to the solver.
   */
  public double[][][] best(double[][] netErrorsKw, Supplier<SolverSession> solver) {
    double[][][] movesKw = new double[netErrorsKw.length][][];
    List<Integer> broken = new ArrayList<>();
    for (int k = 0; k < movesKw.length; k++) {
      movesKw[k] = uncoupled(netErrorsKw[k]);
      if (!keepsCouplings(movesKw[k])) {
        broken.add(k);
      }
    }
    for (int from = 0; from < broken.size(); from += SCENARIOS_PER_PROGRAM) {
      List<Integer> batch =
          broken.subList(from, Math.min(broken.size(), from + SCENARIOS_PER_PROGRAM));
      SideProgram program = new SideProgram();
      List<Expression[][]> moves = batch.stream().map(k -> state(program, netErrorsKw[k])).toList();
      double[] values = SideProgram.solve(program.build(), solver.get(), "the best recourse");
      for (int b = 0; b < batch.size(); b++) {
        for (int a = 0; a < rooms.size(); a++) {
          Expression[] move = moves.get(b)[a];
          Arrays.setAll(movesKw[batch.get(b)][a], t -> move[t].valueAt(values));
        }
      }
    }
    return movesKw;
  }

  /** What {@link #best} costs in each scenario. */
  public double[] bestCosts(double[][] netErrorsKw, Supplier<SolverSession> solver) {
    double[][][] movesKw = best(netErrorsKw, solver);
    double[] costs = new double[movesKw.length];
    Arrays.setAll(costs, k -> cost(netErrorsKw[k], movesKw[k]));
    return costs;
  }

  private boolean keepsCouplings(double[][] movesKw) {
    for (int a = 0; a < movesKw.length; a++) {
      for (Room.Tie tie : rooms.get(a).ties()) {
        if (tie.excess(movesKw[a]) > ROUNDING_KW) {
          return false;
        }
      }
    }
    return true;
  }

  private Expression[][] state(SideProgram program, double[] netErrorKw) {
    int periods = netErrorKw.length;
    Expression[][] moves = new Expression[rooms.size()][periods];
    for (int a = 0; a < moves.length; a++) {
      Room room = rooms.get(a);
      Expression[] up = new Expression[periods];
      for (int t = 0; t < periods; t++) {
        up[t] = amount(program, room.upKw()[t], room.upPrice()[t]);
        moves[a][t] = up[t].minus(amount(program, room.downKw()[t], -room.downPrice()[t]));
      }
      for (Room.Tie tie : room.ties()) {
        List<Expression> used = new ArrayList<>();
        for (int k = 0; k < tie.periods().length; k++) {
          int t = tie.periods()[k];
          used.add(moves[a][t].times(tie.move()[k]).plus(tie.upward()[k], up[t]));
        }
        program.require(Expression.sum(used).atMost(tie.room()));
      }
    }
    for (int t = 0; t < periods; t++) {
      Expression balance =
          amount(program, Double.POSITIVE_INFINITY, prices.shortagePrice()[t])
              .minus(amount(program, Double.POSITIVE_INFINITY, prices.surplusPrice()[t]));
      for (Expression[] move : moves) {
        balance = balance.plus(move[t]);
      }
      program.require(balance.equalTo(-netErrorKw[t]));
    }
    return moves;
  }

  private static Expression amount(SideProgram program, double mostKw, double price) {
    return mostKw > ROUNDING_KW ? program.variable(0, mostKw, price) : Expression.ZERO;
  }
}
