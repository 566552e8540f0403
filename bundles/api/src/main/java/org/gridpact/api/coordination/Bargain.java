package org.gridpact.api.coordination;

import java.util.List;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** A settlement's view of a plan. It holds no site's costs. */
@ProviderType
public interface Bargain {
  /**
   * A link that carries something.
   *
   * @param flowKw positive from {@code from} to {@code to}
   * @param marginalValue per period, what its flows are worth at the link's marginal prices
   */
  record Trade(String link, String from, String to, double[] flowKw, double[] marginalValue) {}

  Settings settings();

  Horizon horizon();

  /** The trades, in groups: two sites are in one group if a chain of trades joins them. */
  List<List<Trade>> groups();

  /**
   * How much less a trading site's part of the plan costs than its plan alone, before payments. It
   * is negative for a seller. Where a site cannot stand alone, the engine ends the settlement's
   * call from here with an unchecked exception, which must be let through.
   */
  double saving(String site);
}
