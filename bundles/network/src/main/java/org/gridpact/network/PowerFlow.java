package org.gridpact.network;

import java.util.Arrays;

/**
 * An AC power flow in complex voltages and currents, by backward and forward sweeps. The base power
 * is 1 kVA, so that powers stay in kW and kvar.
 */
final class PowerFlow {
  private static final int MOST_SWEEPS = 500;
  private static final double SETTLED_PU = 1e-11;

  private final Feeder feeder;
  private final double[] voltRe;
  private final double[] voltIm;

  /** The current into each bus from the line that feeds it; at the root, from outside. */
  private final double[] ampRe;

  private final double[] ampIm;

  PowerFlow(Feeder feeder) {
    this.feeder = feeder;
    int buses = feeder.buses().size();
    voltRe = new double[buses];
    voltIm = new double[buses];
    ampRe = new double[buses];
    ampIm = new double[buses];
  }

  /** Solves for the given injections per bus. False if the voltages collapse. */
  boolean solve(double rootVoltagePu, double[] kw, double[] kvar) {
    Arrays.fill(voltRe, rootVoltagePu);
    Arrays.fill(voltIm, 0);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      sumCurrents(kw, kvar);
      if (dropVoltages() < SETTLED_PU) {
        return true;
      }
    }
    return false;
  }

  private void sumCurrents(double[] kw, double[] kvar) {
    for (int bus = 0; bus < kw.length; bus++) {
      double squared = voltRe[bus] * voltRe[bus] + voltIm[bus] * voltIm[bus];
      ampRe[bus] = -(kw[bus] * voltRe[bus] + kvar[bus] * voltIm[bus]) / squared;
      ampIm[bus] = -(kw[bus] * voltIm[bus] - kvar[bus] * voltRe[bus]) / squared;
    }
    for (int bus = kw.length - 1; bus > 0; bus--) {
      int parent = feeder.lines().get(bus - 1).parent();
      ampRe[parent] += ampRe[bus];
      ampIm[parent] += ampIm[bus];
    }
  }

  private double dropVoltages() {
    double moved = 0;
    for (int bus = 1; bus < voltRe.length; bus++) {
      Feeder.Line line = feeder.lines().get(bus - 1);
      double r = feeder.perUnit(line.rOhm(), 1);
      double x = feeder.perUnit(line.xOhm(), 1);
      double re = voltRe[line.parent()] - (r * ampRe[bus] - x * ampIm[bus]);
      double im = voltIm[line.parent()] - (r * ampIm[bus] + x * ampRe[bus]);
      moved = Math.max(moved, Math.abs(re - voltRe[bus]) + Math.abs(im - voltIm[bus]));
      voltRe[bus] = re;
      voltIm[bus] = im;
    }
    return moved;
  }

  double voltagePu(int bus) {
    return Math.hypot(voltRe[bus], voltIm[bus]);
  }

  /** The apparent power that the root would need from outside. */
  double mismatchKva() {
    return voltagePu(0) * Math.hypot(ampRe[0], ampIm[0]);
  }

  /** The current of a line, as the kVA that it would carry at the nominal voltage. */
  double currentKva(int line) {
    return Math.hypot(ampRe[line + 1], ampIm[line + 1]);
  }

  /** The power that so many ohms in a line would take. */
  double heatKw(int line, double ohm) {
    return feeder.perUnit(ohm, 1) * currentKva(line) * currentKva(line);
  }
}
