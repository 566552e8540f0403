package org.gridpact.it.uncertainty;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gridpact.api.InputException;
import org.gridpact.api.engine.Planner;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static final String GRID =
      "{'id': 'grid', 'type': 'grid', 'maxImportKw': 99, 'maxExportKw': 0, 'buyPrice': 1, 'sellPrice': 0}";
  private static final String CERTAIN =
      Planning.site(2, "{'id': 'oven', 'type': 'load', 'powerKw': 5}", GRID);
  private static final String BOUNDED =
      Planning.site(
          2,
          "{'id': 'oven', 'type': 'load', 'powerKw': 5, 'error': {'belowKw': 1, 'aboveKw': 1}}",
          GRID);

  /** Already the cheap check must refuse it. */
  private static void refused(String json, String hedge, String set, String... words) {
    String strategy =
        "{'hedge': {'type': '"
            + hedge
            + "'}"
            + (set.isEmpty() ? "" : ", 'uncertainty': {'type': " + set + "}")
            + "}";
    assertThatThrownBy(
            () ->
                Planning.service(Planner.class)
                    .check(Planning.read(json, strategy), Planning.providers()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void settingsThatMakeNoSenseNameThePlaceAndTheMend() {
    String priced =
        BOUNDED.replace(
            "\"assets\"", "\"imbalance\": {\"shortagePrice\": 2, \"surplusPrice\": 0}, \"assets\"");
    refused(BOUNDED, "margin", "'gamma', 'gamma': -1", "gamma", "-1");
    refused(BOUNDED, "margin", "'gamma', 'gamma': {'load': -2}", "load", "-2");
    refused(BOUNDED, "margin", "'gamma'", "no size", "reliability");
    refused(BOUNDED, "margin", "", "uncertainty");
    refused(BOUNDED, "adjustable", "'box'", "\"home\"", "\"oven\"", "shortagePrice");
    refused(CERTAIN, "margin", "'box'", "nothing is uncertain", "\"oven\"", "\"error\"");
    refused(BOUNDED, "margin", "'rkde'", "\"oven\"", "samples");
    refused(BOUNDED, "margin", "'box', 'reliability': 0.9", "\"oven\"", "history");
    refused(priced, "cvar", "", "\"oven\"", "scenarios");
  }
}
