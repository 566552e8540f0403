package org.gridpact.network;

import java.util.List;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.testkit.NetworkModelContract;

class RadialNetworkTest extends NetworkModelContract {
  @Override
  protected NetworkModel model() {
    return new RadialNetwork();
  }

  /**
   * 1,000 kW leave the root of a 10 kV line of 3 + 4j Ω, so the current is 1 per unit of 1 MVA. The
   * line takes 30 kW and 40 kvar, and the far voltage is 0.97 − 0.04j.
   */
  @Override
  protected KnownFlow knownFlow() {
    Settings line = Settings.of(Map.of("from", "far", "to", "root", "rOhm", 3, "xOhm", 4));
    return new KnownFlow(
        Settings.of(Map.of("baseKv", 10, "root", "root", "lines", List.of(line))),
        Map.of("root", 1000.0, "far", -970.0),
        Map.of("far", 40.0),
        Map.of("lossKw", new double[] {30}),
        Map.of(
            "voltagePu",
            Map.of("root", new double[] {1}, "far", new double[] {Math.hypot(0.97, 0.04)})));
  }
}
