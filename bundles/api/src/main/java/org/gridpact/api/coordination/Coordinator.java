package org.gridpact.api.coordination;

import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Unit;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Extension point: leads the sites to agree on their links' flows. It only searches. The engine
 * turns its {@link Terms} into a valid plan with a proven gap, and may call it more than once in a
 * run: after the sites have fixed their integers, or after one has dropped out.
 */
@ConsumerType
public interface Coordinator extends Provider {
  /** A setting that every iterating coordinator takes. The engine enforces it. */
  Setting MAX_ROUNDS =
      Setting.integer("maxRounds", "When to settle for the best agreement so far.")
          .atLeast(1)
          .orElse(1000);

  /** A setting that every iterating coordinator takes. The engine enforces it. */
  Setting TIME_LIMIT =
      Setting.number(
              "timeLimitSeconds", Unit.SECONDS, "When to settle for the best agreement so far.")
          .above(0)
          .orElse(300);

  /** A setting of coordinators that ask for curvature. A site's own case caps what it tells. */
  Setting CURVATURE =
      Setting.text(
              "curvature",
              "How much a site discloses of how its flows react to prices.",
              "full",
              "diagonal",
              "none")
          .orElse("full");

  /** Returns when it has nothing better to propose, or the negotiation is no longer open. */
  void coordinate(Negotiation negotiation);
}
