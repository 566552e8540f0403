package org.gridpact.it.uncertainty;

import java.util.Arrays;
import java.util.Random;
import org.gridpact.api.model.Case;
import org.gridpact.it.planning.Planning;

/** A small site with random equipment, whose numbers a test can check a plan against. */
final class RandomSite {
  static final int PERIODS = 5;
  static final double SHORTAGE_PRICE = 1.1;
  static final double SURPLUS_PRICE = 0.5;
  static final double UNIT_KW = 90;
  static final double UNIT_PRICE = 0.3;
  static final double STORE_KWH = 60;
  static final double STORE_KW = 30;
  static final double EFFICIENCY = 0.9;
  static final double WEAR_PRICE = 0.01;

  final double rampKw;
  final double square;
  final boolean storeReserves;
  final double[] sunKw;
  private final String json;

  /** Without couplings, the generator has no ramps and the battery no reserve. */
  RandomSite(long seed, boolean couplings) {
    Random random = new Random(seed * 104_729);
    rampKw = couplings ? 8 + random.nextInt(30) : UNIT_KW;
    square = random.nextBoolean() ? 0 : 5e-4;
    storeReserves = couplings && random.nextBoolean();
    sunKw = random.doubles(PERIODS, 20, 130).toArray();
    sunKw[random.nextInt(PERIODS)] = 0;
    String loadError =
        random.nextBoolean() ? "" : ", 'error': {'belowShare': 0.05, 'aboveShare': 0.15}";
    json =
        Planning.text(
            PERIODS,
            """
            'sites': [{'id': 'home', 'imbalance': {'shortagePrice': %s, 'surplusPrice': %s},
              'assets': [
                {'id': 'demand', 'type': 'load', 'powerKw': %s %s},
                {'id': 'sun', 'type': 'renewable', 'powerKw': %s,
                 'error': {'belowShare': 0.3, 'aboveShare': 0.2}},
                {'id': 'unit', 'type': 'generator', 'maxKw': %s, 'cost': {'a': %s, 'b': %s},
                 'rampUpKwPerHour': %s, 'rampDownKwPerHour': %s, 'reservePrice': 0.04},
                {'id': 'store', 'type': 'battery', 'capacityKwh': %s, 'maxChargeKw': %s,
                 'maxDischargeKw': %s, 'chargeEfficiency': %s, 'dischargeEfficiency': %s,
                 'initialSoc': 0.5, 'finalSoc': 0.2, 'wearPrice': %s %s},
                {'id': 'grid', 'type': 'grid', 'maxImportKw': 300, 'maxExportKw': %s,
                 'buyPrice': %s, 'sellPrice': 0.05}]}]
            """
                .formatted(
                    SHORTAGE_PRICE,
                    SURPLUS_PRICE,
                    Arrays.toString(random.doubles(PERIODS, 50, 140).toArray()),
                    loadError,
                    Arrays.toString(sunKw),
                    UNIT_KW,
                    square,
                    UNIT_PRICE,
                    rampKw,
                    rampKw,
                    STORE_KWH,
                    STORE_KW,
                    STORE_KW,
                    EFFICIENCY,
                    EFFICIENCY,
                    WEAR_PRICE,
                    storeReserves ? ", 'reservePrice': 0.02" : "",
                    random.nextInt(2) * 100,
                    Arrays.toString(random.doubles(PERIODS, 0.15, 0.6).toArray())));
  }

  /** The case under a hedge and a set, each given as its type and settings. */
  Case under(String hedge, String set) {
    return Planning.read(
        json,
        "{'solver': {'type': 'auto', 'gap': 1e-6}, 'hedge': {'type': %s}, 'uncertainty': {'type': %s}}"
            .formatted(hedge, set));
  }

  double cost(String hedge, String set) {
    return Planning.plan(under(hedge, set)).objective();
  }
}
