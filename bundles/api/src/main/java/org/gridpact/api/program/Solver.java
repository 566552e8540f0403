package org.gridpact.api.program;

import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Extension point: solves programs. The engine rewrites whatever a solver does not take (by cuts or
 * outer approximation), and checks every answer against the program.
 */
@ConsumerType
public interface Solver extends Provider {
  /** A setting that every solver takes. */
  Setting GAP =
      Setting.number("gap", Unit.SHARE, "The proven relative gap that counts as optimal.")
          .orElse(1e-4);

  /** A setting that every solver takes. */
  Setting TIME_LIMIT =
      Setting.number("timeLimitSeconds", Unit.SECONDS, "When to settle for the best plan so far.")
          .above(0)
          .orElse(60);

  /** Whether it solves programs with just these features as they are. */
  boolean takes(Set<Program.Feature> features);

  /**
   * A rough guess at the seconds that a program it takes would need, by which {@code auto} ranks
   * solvers; infinite if it cannot run on this machine. By default it is chosen last.
   */
  default double estimateSeconds(Program program) {
    return Double.MAX_VALUE;
  }

  /** Starts a series of solves. Several sessions may run at once. */
  SolverSession open(Settings settings, Control control);
}
