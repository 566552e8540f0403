package org.gridpact.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.report.Reporter;
import org.gridpact.api.uncertainty.Hedge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridpact plan}. */
@Command(description = "Plan a case, and write plan.json, schedule.csv and report.html.")
class PlanCommand extends BaseCommand {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "The folder for the three files (default: out).")
  Path out = Path.of("out");

  @Mixin CaseOptions input;

  Plan plan(Case problem, Providers providers, Progress progress) {
    return services().get(Planner.class).plan(problem, providers, progress);
  }

  @Override
  protected void run() throws IOException {
    Path json = out.resolve("plan.json");
    Path csv = out.resolve("schedule.csv");
    Path html = out.resolve("report.html");
    PlanFormat format = services().get(PlanFormat.class);
    Reporter reporter = services().get(Reporter.class);
    Providers providers = services().providers();

    Plan plan;
    try (Progress progress = progress()) {
      progress.progress("reading the case", Map.of());
      CaseFile file = input.open(services());
      Case written = file.read(providers, input.readOptions());
      Outputs.check(List.of(json, csv, html), file.files());
      warnOfUnusedSet(written, providers, progress);

      progress.progress("planning", Map.of());
      // The report draws the forecasts, so they are made here and not within the planning.
      Case problem = services().get(Planner.class).forecast(written, providers, progress);
      plan = plan(problem, providers, progress);
      plan.warnings().forEach(progress::warn);
      progress.throwIfCancelled();

      progress.progress("writing", Map.of());
      // plan.json comes last, so whoever watches for it finds the other two up to date.
      new Outputs()
          .add(html, writer -> reporter.write(problem, plan, writer))
          .add(csv, writer -> format.writeCsv(plan, writer))
          .add(json, writer -> format.writeJson(plan, writer))
          .write();
    }
    if (!quiet()) {
      terminal().print(PlanSummary.of(plan));
      terminal().print("\nWrote " + json + ", " + csv + " and " + html);
    }
  }

  /** Whoever names a set by its flag expects protection, and the default hedge gives none. */
  private void warnOfUnusedSet(Case problem, Providers providers, Progress progress) {
    if (input.strategy.uncertainty == null) {
      return;
    }
    String hedge = problem.strategy().get(Strategy.Part.HEDGE).type();
    if (providers.find(Hedge.class, hedge).filter(found -> !found.needsSet()).isPresent()) {
      progress.warn(
          "--uncertainty has no effect, since the hedge \""
              + hedge
              + "\" uses no set. Add --hedge margin or --hedge adjustable.");
    }
  }
}
