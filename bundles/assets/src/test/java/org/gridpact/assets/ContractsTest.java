package org.gridpact.assets;

import static org.gridpact.assets.Examples.of;
import static org.gridpact.assets.Examples.series;

import java.util.List;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.testkit.ComponentModelContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  private abstract static class Contract extends ComponentModelContract {
    private final ComponentModel model;
    private final List<Settings> examples;

    Contract(ComponentModel model, Settings... examples) {
      this.model = model;
      this.examples = List.of(examples);
    }

    @Override
    protected ComponentModel model() {
      return model;
    }

    @Override
    protected List<Settings> examples() {
      return examples;
    }
  }

  @Nested
  class Loads extends Contract {
    Loads() {
      super(
          new Load(),
          of("powerKw", 10, "reactiveRatio", 0.4),
          of("powerKw", series(5, 0, 8, 9, 3, 1), "shedPrice", 0.9)
              .with("response", of("maxShare", 0.3, "price", 0.1)),
          of("powerKw", 20)
              .with(
                  "response",
                  of("maxShare", 0.3, "price", 0.1, "maxIncreaseShare", 0.2, "fixedPrice", 1)));
    }
  }

  @Nested
  class Renewables extends Contract {
    Renewables() {
      super(
          new Renewable(),
          of("powerKw", series(0, 4, 9, 9, 4, 0)),
          of("powerKw", 3, "curtailable", false));
    }
  }

  @Nested
  class ShiftableLoads extends Contract {
    ShiftableLoads() {
      super(
          new ShiftableLoad(),
          of("maxKw", series(11, 11, 11, 0, 11, 11), "energyKwh", 12),
          of("maxKw", 8, "minKw", 1, "preferredKw", series(2, 2, 6, 6, 2, 2), "discomfort", 0.01));
    }
  }

  @Nested
  class Grids extends Contract {
    Grids() {
      super(
          new Grid(),
          of("maxImportKw", 50, "maxExportKw", 30, "buyPrice", 0.1, "sellPrice", 0.2),
          of("maxImportKw", 50, "peakPrice", 0.3, "peakSoFarKw", 20, "maxKvar", 9)
              .with("connected", series(1, 1, 0, 0, 1, 1)));
    }
  }

  @Nested
  class Batteries extends Contract {
    private static final Settings PLAIN =
        of("capacityKwh", 20, "maxChargeKw", 10, "maxDischargeKw", 12, "initialSoc", 0.5);

    Batteries() {
      super(
          new Battery(),
          PLAIN.with("chargeEfficiency", 0.9).with("leakagePerHour", 0.02).with("wearPrice", 0.05),
          PLAIN.with("minSoc", 0.6).with("freeEnd", true).with("endValuePrice", 0.3),
          PLAIN.with("minSoc", series(0.1, 0.1, 0.7, 0.1, 0.1, 0.1)).with("maxSoc", 0.9),
          PLAIN.with("dischargeEfficiency", 0.9).with("reservePrice", 0.05).with("finalSoc", 0.2));
    }
  }

  @Nested
  class Generators extends Contract {
    private static final Settings UNIT =
        of("minKw", 40, "maxKw", 100, "rampUpKwPerHour", 50, "rampDownKwPerHour", 90)
            .with("cost", of("a", 0.001, "b", 0.2, "c", 3));

    Generators() {
      super(
          new Generator(),
          UNIT.with("initialKw", 70).with("reservePrice", 0.02).with("maxKvar", 30),
          UNIT.with("commitment", of("startCost", 4, "minUpHours", 1.2, "minDownHours", 1)),
          UNIT.with("initialKw", 45)
              .with("maxKvar", 30)
              .with("reservePrice", 0.02)
              .with(
                  "commitment",
                  of("stopCost", 2, "minUpHours", 2, "initiallyOn", true, "initialHours", 1)));
    }
  }
}
