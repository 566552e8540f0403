package org.gridpact.hedges;

import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.model.Site;
import org.gridpact.api.uncertainty.Exposure;

/** The prices without which real time cannot be costed. */
final class ImbalancePrices {
  private ImbalancePrices() {}

  /** The prices of a site at which something is uncertain. */
  static Imbalance of(Exposure exposure, Horizon horizon) {
    Site site = exposure.site();
    Imbalance prices = site.imbalance();
    if (prices == null) {
      throw new InputException(
          new Fault(
              site.place(),
              ("This hedge prices real-time shortage and surplus, and site \"%s\", where \"%s\" is"
                      + " uncertain, has no imbalance prices.")
                  .formatted(site.id(), exposure.errors().get(0).asset()),
              "Give the site \"imbalance\": {\"shortagePrice\": ..., \"surplusPrice\": ...}, or use"
                  + " the hedge \"margin\"."));
    }
    for (int t = 0; t < horizon.periods(); t++) {
      if (prices.shortagePrice()[t] + prices.surplusPrice()[t] < 0) {
        throw new InputException(
            new Fault(
                site.place(),
                ("At %s, site \"%s\" would earn by being short and long at once: its"
                        + " shortagePrice is %s and its surplusPrice %s.")
                    .formatted(
                        horizon.label(t),
                        site.id(),
                        prices.shortagePrice()[t],
                        prices.surplusPrice()[t]),
                "Give imbalance prices that add up to 0 or more."));
      }
    }
    return prices;
  }
}
