package org.gridpact.api.asset;

import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Reading;
import org.osgi.annotation.versioning.ProviderType;

/** One asset's view of its site's program. */
@ProviderType
public interface AssetBuilder extends PartBuilder {
  /** Adds power, positive into the site. It is put out as {@code powerKw}. */
  void power(int period, Expression kw);

  /** Whether the site has a network, so that reactive power counts. */
  boolean onNetwork();

  /** Adds reactive power. On a network it is put out as {@code reactiveKvar}. */
  void reactivePower(int period, Expression kvar);

  /** Adds an amount of money to a category of the bill, such as {@code fuel}. */
  void cost(String category, Expression money);

  /** Adds {@code weight × amount²} to the bill. The weight must not be negative. */
  void squareCost(String category, double weight, Expression amount);

  /** Puts a series into the plan. Periods that are not given are 0. */
  void output(String name, int period, Reading value);

  /** Whether the hedge moves assets in real time. If not, reserves are of no use. */
  boolean wantsFlexibility();

  /** Offers real-time moves to the hedge, at most once. */
  void offer(Flexibility flexibility);
}
