package org.gridpact.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.report.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gridpact backtest}. */
@Command(
    description = "Forecast, plan and replay day after day, and show what each strategy saves.")
final class BacktestCommand extends StudyCommand {
  @Mixin CaseOptions input;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day, as in 2026-03-01 (default: four weeks into the history).")
  @Nullable String from;

  @Option(
      names = "--until",
      paramLabel = "DATE",
      description = "The last day (default: the history's last).")
  @Nullable String until;

  @Option(
      names = "--with",
      paramLabel = "STRATEGY",
      description = "One strategy, as for compare; repeat it (default: the case's).")
  List<String> strategies = new ArrayList<>();

  @Option(
      names = "--with-forecaster",
      paramLabel = "TYPE",
      description = "Try every strategy with this forecaster; repeat it.")
  List<String> forecasters = new ArrayList<>();

  @Override
  List<Study.Subject> subjects(Providers providers) {
    CaseFile file = input.open(services());
    List<Study.Subject> subjects = new ArrayList<>();
    for (String forecaster : forecasters.isEmpty() ? List.of("") : forecasters) {
      for (String strategy : strategies.isEmpty() ? List.of("") : strategies) {
        String json = input.strategy.json();
        if (!strategy.isEmpty()) {
          json = CompareCommand.joined(CompareCommand.parts(strategy), json);
        }
        if (!forecaster.isEmpty()) {
          json = StrategyText.merge(json, Map.of("forecaster", forecaster));
        }
        String label = (forecaster + " " + strategy).strip();
        subjects.add(
            new Study.Subject(
                label.isEmpty() ? "as planned" : label,
                file,
                ReadOptions.DEFAULT.withStrategy(json),
                null));
      }
    }
    return subjects;
  }

  @Override
  Map<String, Object> settings() {
    Map<String, Object> settings = new HashMap<>();
    if (from != null) {
      settings.put("from", Dates.parse(from, "--from").toString());
    }
    if (until != null) {
      settings.put("until", Dates.parse(until, "--until").toString());
    }
    return settings;
  }
}
