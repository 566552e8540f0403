package org.gridpact.it.commands;

/** Cases that are small enough to solve by hand. */
final class Cases {
  private Cases() {}

  /**
   * 10 kW for two hours at 0.10 and 0.50, with a lossless battery of 5 kW that starts empty. The
   * best plan buys 15 kWh and then 5 kWh, for 1.50 + 2.50 = 4.00.
   */
  static final String SHIFT =
      """
      {"format": 1, "name": "shift", "currency": "EUR",
       "horizon": {"start": "2026-06-15T00:00", "zone": "Europe/Berlin", "step": "PT1H", "periods": 2},
       "sites": [{"id": "hof", "assets": [
         {"id": "demand", "type": "load", "powerKw": 10},
         {"id": "battery", "type": "battery", "capacityKwh": 20, "maxChargeKw": 5, "maxDischargeKw": 5,
          "chargeEfficiency": 1, "dischargeEfficiency": 1, "minSoc": 0, "maxSoc": 1, "initialSoc": 0},
         {"id": "grid", "type": "grid", "maxImportKw": 100, "maxExportKw": 0,
          "buyPrice": [0.1, 0.5], "sellPrice": 0}]}]}
      """;
}
