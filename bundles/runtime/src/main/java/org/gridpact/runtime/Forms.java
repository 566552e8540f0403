package org.gridpact.runtime;

import org.gridpact.runtime.common.Tuning;
import org.gridpact.support.runtime.Names;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The forms that Metatype shows, in the Felix web console for one. */
final class Forms {
  private static final String PART =
      " A type with NAME=VALUE settings, or a JSON object. Blank leaves it to the case.";

  private Forms() {}

  @ObjectClassDefinition(
      pid = Names.RUNTIME_PID,
      name = "Gridpact scheduler",
      description = "Plans a case, again and again, and dispatches the plan.")
  @interface Cycle {
    @AttributeDefinition(name = "Data folder", description = "Keeps plans and settings.")
    String dataFolder() default "gridpact-data";

    @AttributeDefinition(
        name = "Case file",
        description = "Read again when it changes.",
        required = false)
    String caseFile() default "";

    @AttributeDefinition(
        name = "Replan every (s)",
        description = "0 is every period, and at least every 15 minutes.",
        min = "0",
        max = "86400")
    double replanSeconds() default 0;

    @AttributeDefinition(name = "Dispatch every (s)", min = "0.01", max = "30")
    double dispatchSeconds() default Tuning.DISPATCH_SECONDS;

    @AttributeDefinition(
        name = "Stale after (s)",
        description = "An older measurement hands its site back to the host.",
        min = "0.02",
        max = "86400")
    double staleSeconds() default Tuning.STALE_SECONDS;

    @AttributeDefinition(name = "Give a run up after (s)", min = "0.1", max = "86400")
    double runLimitSeconds() default Tuning.RUN_LIMIT_SECONDS;

    @AttributeDefinition(name = "History for forecasts (days)", min = "1", max = "3660")
    double historyDays() default Tuning.HISTORY_DAYS;

    @AttributeDefinition(name = "Keep runs for (days)", min = "1", max = "3660")
    double keepDays() default Tuning.KEEP_DAYS;

    @AttributeDefinition(name = "Largest store (MB)", min = "1", max = "1000000")
    double keepMegabytes() default Tuning.KEEP_MEGABYTES;
  }

  @ObjectClassDefinition(
      pid = Names.STRATEGY_PID,
      name = "Gridpact strategy",
      description = "The algorithms that are used in place of the case's own.")
  @interface Algorithms {
    @AttributeDefinition(
        name = "Forecaster",
        description = "Forecasts power." + PART,
        required = false)
    String forecaster() default "";

    @AttributeDefinition(
        name = "Uncertainty set",
        description = "Such as: gamma gamma=1.5." + PART,
        required = false)
    String uncertainty() default "";

    @AttributeDefinition(
        name = "Hedge",
        description = "Such as: adjustable." + PART,
        required = false)
    String hedge() default "";

    @AttributeDefinition(
        name = "Coordinator",
        description = "Such as: aladin." + PART,
        required = false)
    String coordinator() default "";

    @AttributeDefinition(
        name = "Solver",
        description = "Such as: highs gap=0.001." + PART,
        required = false)
    String solver() default "";

    @AttributeDefinition(
        name = "Settlement",
        description = "Such as: nash." + PART,
        required = false)
    String settlement() default "";
  }

  @ObjectClassDefinition(
      pid = Names.DISPATCH_PID,
      name = "Gridpact dispatch",
      description = "Whether set-points control equipment, or are only advice.")
  @interface Switch {
    @AttributeDefinition(name = "Control equipment")
    boolean enabled() default false;
  }
}
