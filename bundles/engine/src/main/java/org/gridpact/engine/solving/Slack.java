package org.gridpact.engine.solving;

import java.util.Arrays;
import org.gridpact.api.program.Program;
import org.gridpact.api.program.Solution;
import org.gridpact.support.program.Feasibility;

/** How far an answer lies inside the cones of which only the surface is physically true. */
final class Slack {
  /** What so many cones together may be off by. */
  private static final double ALLOWED_KW = 0.005;

  private static final int CONES_A_GROUP = 500;

  private Slack() {}

  static boolean matters(Program program) {
    return Arrays.stream(program.cones().slackKw()).anyMatch(kw -> kw > 0);
  }

  /** The error of all cones together, as a multiple of what is allowed. */
  static double excess(Program program, double[] values) {
    Program.Cones cones = program.cones();
    double total = 0;
    double worst = 0;
    for (int k = 0; k < cones.count(); k++) {
      if (cones.slackKw()[k] > 0) {
        double first = values[cones.column()[cones.start()[k]]];
        double second = values[cones.column()[cones.start()[k] + 1]];
        double least = second > 0 ? Feasibility.squaredLegs(cones, k, values) / second : first;
        double kw = cones.slackKw()[k] * Math.abs(first - least);
        total += kw;
        worst = Math.max(worst, kw);
      }
    }
    double groups = Math.max(1, (double) cones.count() / CONES_A_GROUP);
    return Math.max(worst, total / groups) / ALLOWED_KW;
  }

  static boolean tight(Program program, Solution answer) {
    return answer.hasValues() && excess(program, answer.values()) <= 1;
  }

  /**
   * Linear costs, in kW, that measure the distance from each cone's tangent at the given point.
   * They are never less than the slack, and are zero along the ray that the tangent touches.
   */
  static double[] penalty(Program program, double[] values) {
    Program.Cones cones = program.cones();
    double[] penalty = new double[values.length];
    for (int k = 0; k < cones.count(); k++) {
      double kw = cones.slackKw()[k];
      int second = cones.column()[cones.start()[k] + 1];
      penalty[cones.column()[cones.start()[k]]] += kw;
      for (int at = cones.start()[k] + 2; values[second] > 0 && at < cones.start()[k + 1]; at++) {
        double ratio = values[cones.column()[at]] / values[second];
        penalty[cones.column()[at]] -= 2 * kw * ratio;
        penalty[second] += kw * ratio * ratio;
      }
    }
    return penalty;
  }
}
