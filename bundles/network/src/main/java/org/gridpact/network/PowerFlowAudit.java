package org.gridpact.network;

import java.util.Arrays;
import java.util.Map;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.NetworkAudit;

/** Confirms a plan's injections, losses, voltages and currents by an AC power flow. */
final class PowerFlowAudit {
  private static final double VOLTAGE_SLACK_PU = 5e-5;

  /** The root may be out of balance by this much, plus a share of all that is injected. */
  private static final double BALANCE_SLACK_KVA = 0.02;

  private static final double BALANCE_SLACK_SHARE = 1e-5;
  private static final double CURRENT_SLACK_SHARE = 1e-4;

  private PowerFlowAudit() {}

  static void run(NetworkAudit network, Feeder feeder) {
    int periods = network.horizon().periods();
    double[][] kw = feeder.buses().stream().map(network::injectedKw).toArray(double[][]::new);
    double[][] kvar = feeder.buses().stream().map(network::injectedKvar).toArray(double[][]::new);
    double[] rootVoltage = network.settings().series("rootVoltagePu");
    double[] statedLoss = network.plan().series().getOrDefault("lossKw", new double[periods]);
    PowerFlow flow = new PowerFlow(feeder);
    for (int t = 0; t < periods; t++) {
      double[] p = column(kw, t);
      double[] q = column(kvar, t);
      if (!flow.solve(rootVoltage[t], p, q)) {
        network.fail(t, "the AC power flow has no solution");
        continue;
      }
      double slack = BALANCE_SLACK_KVA;
      for (int bus = 0; bus < p.length; bus++) {
        slack += BALANCE_SLACK_SHARE * Math.hypot(p[bus], q[bus]);
        checkVoltage(network, feeder.buses().get(bus), bus == 0, t, flow.voltagePu(bus));
      }
      double loss = 0;
      for (int k = 0; k < feeder.lines().size(); k++) {
        Feeder.Line line = feeder.lines().get(k);
        loss += flow.heatKw(k, line.rOhm());
        if (line.isSwitch()) {
          slack += flow.heatKw(k, Math.hypot(line.rOhm(), line.xOhm()));
        }
        double amps = feeder.amps(flow.currentKva(k), 1);
        double most = line.maxAmps() * (1 + CURRENT_SLACK_SHARE);
        if (amps > most) {
          network.within("the current in line " + line.name(), t, amps, 0, most);
        }
      }
      network.within("the AC mismatch at the root, in kVA,", t, flow.mismatchKva(), 0, slack);
      network.within("lossKw", t, statedLoss[t], loss - slack, loss + slack);
    }
  }

  private static void checkVoltage(
      NetworkAudit network, String bus, boolean root, int t, double voltage) {
    Settings settings = network.settings();
    boolean low = voltage < settings.number("minVoltagePu") - VOLTAGE_SLACK_PU;
    boolean high = voltage > settings.number("maxVoltagePu") + VOLTAGE_SLACK_PU;
    if (!root && (low || high)) {
      network.fail(t, "the AC voltage at bus " + bus + " is too " + (low ? "low" : "high"));
    }
    double[] stated = network.plan().tables().getOrDefault("voltagePu", Map.of()).get(bus);
    if (stated == null || Math.abs(stated[t] - voltage) > VOLTAGE_SLACK_PU) {
      network.fail(t, "voltagePu of bus " + bus + " is not what the AC power flow gives");
    }
  }

  private static double[] column(double[][] perBus, int period) {
    return Arrays.stream(perBus).mapToDouble(series -> series[period]).toArray();
  }
}
