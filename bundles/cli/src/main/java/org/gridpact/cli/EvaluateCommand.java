package org.gridpact.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.report.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridpact evaluate}. */
@Command(
    description = "Replay forecast errors against a plan, and report its cost and reliability.")
final class EvaluateCommand extends StudyCommand {
  @Mixin CaseOptions input;

  @Option(
      names = "--plan",
      paramLabel = "PLAN",
      description =
          "A plan.json of the case, or its folder. Without it, the case is planned first.")
  @Nullable Path planFile;

  @Mixin ReplayOptions replay;

  @Override
  List<Study.Subject> subjects(Providers providers) {
    CaseFile file = input.open(services());
    if (planFile == null) {
      return List.of(new Study.Subject("", file, input.readOptions(), null));
    }
    if (!input.readOptions().equals(ReadOptions.DEFAULT)) {
      throw new InputException(
          new Fault(
              new Place("--plan", 0, ""),
              "A plan has its own strategy, which flags cannot change.",
              "Leave out either the plan or the strategy flags."));
    }
    StoredPlan stored = StoredPlan.read(planFile, services());
    return List.of(new Study.Subject("", file, stored.options(file, services()), stored.plan()));
  }

  @Override
  Map<String, Object> settings() {
    return replay.settings();
  }

  @Override
  List<Path> inputs() {
    return planFile == null ? List.of() : List.of(StoredPlan.json(planFile));
  }
}
