package org.gridpact.api.asset;

import java.util.List;
import org.gridpact.api.program.Expression;

/**
 * How far an asset may move from its scheduled power in real time. A move is positive into the
 * site. In a model the expressions are day-ahead decisions; in an audit they are constants.
 *
 * @param upKw the largest upward move per period
 * @param downKw the largest downward move per period, as a non-negative amount
 * @param upPrice paid per kWh moved up
 * @param downPrice refunded per kWh moved down; never above {@code upPrice}
 * @param couplings what ties the moves of different periods together
 */
public record Flexibility(
    List<Expression> upKw,
    List<Expression> downKw,
    double[] upPrice,
    double[] downPrice,
    List<Coupling> couplings) {
  /**
   * {@code Σ move[k]·(move in periods[k]) + Σ upward[k]·(its upward part) ≤ room}, whatever the
   * errors. No {@code upward} factor is negative, so any amount above the upward part is safe to
   * use in its place.
   */
  public record Coupling(int[] periods, double[] move, double[] upward, Expression room) {}
}
