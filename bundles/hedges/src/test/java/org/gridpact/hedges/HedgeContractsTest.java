package org.gridpact.hedges;

import java.util.List;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.testkit.HedgeContract;
import org.junit.jupiter.api.Nested;

class HedgeContractsTest {
  abstract static class Of extends HedgeContract {
    private final Hedge hedge;
    private final List<Map<String, ?>> examples;

    Of(Hedge hedge, List<Map<String, ?>> examples) {
      this.hedge = hedge;
      this.examples = examples;
    }

    @Override
    protected Hedge hedge() {
      return hedge;
    }

    @Override
    protected List<Settings> examples() {
      return examples.stream().map(Settings::of).toList();
    }
  }

  @Nested
  class None extends Of {
    None() {
      super(new NoHedge(), List.of(Map.of()));
    }
  }

  @Nested
  class Margin extends Of {
    Margin() {
      super(new MarginHedge(), List.of(Map.of()));
    }
  }

  @Nested
  class Adjustable extends Of {
    Adjustable() {
      super(new AdjustableHedge(), List.of(Map.of(), Map.of("rule", "full")));
    }
  }

  @Nested
  class Cvar extends Of {
    Cvar() {
      super(
          new CvarHedge(),
          List.of(
              Map.of("riskWeight", 1, "confidence", 0.7),
              Map.of("scenarios", 20, "reduceTo", 5, "scope", "network")));
    }
  }
}
