package org.gridpact.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Study;
import org.gridpact.studies.replay.Cells;
import org.gridpact.studies.replay.Judge;
import org.gridpact.studies.replay.Verdict;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sets strategies side by side, each judged on the same errors. */
@Component(property = Provider.TYPE + "=compare")
public final class CompareStudy implements Study {
  private final Planner planner;

  @Activate
  public CompareStudy(@Reference Planner planner) {
    this.planner = planner;
  }

  @Override
  public Description describe() {
    return Description.of(
        "Plans a case with several strategies, and shows cost against measured reliability.",
        TestDays.DAYS,
        TestDays.SEED,
        TestDays.HOLD_OUT,
        TestDays.CONFIDENCE);
  }

  private record Entry(String label, Verdict verdict) {}

  @Override
  public Document run(
      List<Subject> subjects, Settings settings, Providers providers, Control control) {
    // A slip in the last strategy should not show only once the others have been solved.
    List<Case> cases = subjects.stream().map(s -> s.file().read(providers, s.options())).toList();
    cases.forEach(problem -> planner.check(problem, providers));
    cases.get(0).warnings().forEach(control::warn);
    List<TestDays> tests =
        cases.stream()
            .map(c -> TestDays.of(planner.forecast(c, providers, control), settings, providers))
            .toList();
    Judge judge = new Judge(planner, providers, control);
    Verdict unhedged = judge.judge(Judge.unhedged(tests.get(0).problem()), tests.get(0).days());
    List<Entry> entries = new ArrayList<>();
    List<Document.Block> failures = new ArrayList<>();
    for (int k = 0; k < subjects.size(); k++) {
      String label = subjects.get(k).label();
      try {
        entries.add(new Entry(label, judge.judge(tests.get(k).problem(), tests.get(k).days())));
      } catch (NoPlanException none) {
        if (none.reason() != NoPlanException.Reason.INFEASIBLE
            && none.reason() != NoPlanException.Reason.TIME_LIMIT) {
          throw none;
        }
        failures.add(new Document.Text("No plan with " + label, String.valueOf(none.getMessage())));
      }
    }
    List<Document.Block> blocks = new ArrayList<>();
    blocks.add(new Document.Text("", tests.get(0).summary()));
    blocks.add(table(entries, unhedged, settings.number(TestDays.CONFIDENCE.name())));
    blocks.addAll(failures);
    String currency = unhedged.plan().currency();
    blocks.add(chart("Planned cost", currency, entries, verdict -> verdict.plan().objective()));
    blocks.add(chart("Mean replayed cost", currency, entries, verdict -> verdict.best().mean()));
    blocks.add(Notes.of(unhedged));
    return new Document("Strategies for " + cases.get(0).name(), blocks);
  }

  private static Document.Table table(List<Entry> entries, Verdict unhedged, double confidence) {
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : entries) {
      Verdict verdict = entry.verdict();
      rows.add(
          List.of(
              entry.label(),
              Cells.money(verdict.plan().objective()),
              Cells.percent(verdict.priceOfRobustness(unhedged)),
              Cells.percent(verdict.periodsHeld()),
              Cells.percent(verdict.daysHeld()),
              Cells.money(verdict.best().mean()),
              Cells.money(verdict.best().cvar(confidence)),
              Cells.money(verdict.rule().mean()),
              Cells.number(verdict.best().meanUnservedKwh(), 1)));
    }
    return new Document.Table(
        "Cost of a day in %s, with the best recourse unless by rule; CVaR at %s"
            .formatted(unhedged.plan().currency(), Cells.percent(confidence)),
        List.of(
            "Strategy",
            "Planned",
            "Price of robustness",
            "Periods held",
            "Days held",
            "Mean",
            "CVaR",
            "Mean by rule",
            "Unserved kWh"),
        rows);
  }

  private static Document.Chart chart(
      String what, String currency, List<Entry> entries, ToDoubleFunction<Verdict> cost) {
    return new Document.Chart(
        what + " against measured reliability",
        "Periods held (%)",
        what + " (" + currency + ")",
        null,
        entries.stream()
            .map(
                entry ->
                    new Document.Trace(
                        entry.label(),
                        Document.Style.POINTS,
                        new double[] {100 * entry.verdict().periodsHeld()},
                        new double[] {cost.applyAsDouble(entry.verdict())},
                        new double[0]))
            .toList());
  }
}
