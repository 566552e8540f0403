package org.gridpact.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gridpact validate}. */
@Command(
    description = "Check a case, or recheck a plan's limits, balance and bill against its case.")
final class ValidateCommand extends BaseCommand {
  private static final int MOST_FAULTS = 20;

  @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
  Path caseFile;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PLAN",
      description = "A plan.json, or its folder. It is held to the strategy that it names.")
  @Nullable Path planFile;

  @Override
  protected void run() {
    CaseReader reader = services().get(CaseReader.class);
    Providers providers = services().providers();
    CaseFile file = reader.open(caseFile);
    String verdict;
    if (planFile == null) {
      verdict = describe(read(file, providers, ReadOptions.DEFAULT));
    } else {
      StoredPlan stored = StoredPlan.read(planFile, services());
      Path json = stored.json();
      Plan plan = stored.plan();
      recheck(read(file, providers, stored.options(file, services())), plan, json, providers);
      verdict =
          json
              + " keeps every limit of "
              + caseFile
              + ", and its cost of "
              + PlanSummary.money(plan, plan.objective())
              + " is right.";
    }
    if (!quiet()) {
      terminal().print(verdict);
    }
  }

  private Case read(CaseFile file, Providers providers, ReadOptions options) {
    Case problem = file.read(providers, options);
    problem.warnings().forEach(terminal()::warn);
    return problem;
  }

  private String describe(Case problem) {
    long assets = problem.sites().stream().mapToLong(site -> site.assets().size()).sum();
    return caseFile
        + " is a valid case: "
        + String.join(
            ", ",
            PlanSummary.count(problem.sites().size(), "site"),
            PlanSummary.count(assets, "asset"),
            PlanSummary.count(problem.links().size(), "link"),
            PlanSummary.horizon(problem.horizon()));
  }

  private void recheck(Case problem, Plan plan, Path json, Providers providers) {
    Planner planner = services().get(Planner.class);
    List<String> found;
    try (Progress progress = progress()) {
      Case forecast = planner.forecast(problem, providers, progress);
      found = planner.validate(forecast, plan, providers).faults();
    }
    if (found.isEmpty()) {
      return;
    }
    Place place = new Place(json.toString(), 0, "");
    List<Fault> faults = new ArrayList<>();
    found.stream().limit(MOST_FAULTS).forEach(fault -> faults.add(new Fault(place, fault, "")));
    faults.add(
        new Fault(
            place,
            "The plan does not fit "
                + caseFile
                + ": "
                + PlanSummary.count(found.size(), "fault")
                + ".",
            "Do not follow it; plan the case again."));
    throw new InputException(faults);
  }
}
