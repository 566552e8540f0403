package org.gridpact.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.InputException;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Study;
import org.gridpact.studies.replay.Cells;
import org.gridpact.studies.replay.Judge;
import org.gridpact.studies.replay.Verdict;
import org.gridpact.support.uncertainty.Errors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Measures what one plan costs and how often its protection holds. */
@Component(property = Provider.TYPE + "=evaluate")
public final class EvaluateStudy implements Study {
  private static final int MOST_SITES = 25;
  private static final int CHART_POINTS = 200;

  private final Planner planner;

  @Activate
  public EvaluateStudy(@Reference Planner planner) {
    this.planner = planner;
  }

  @Override
  public Description describe() {
    return Description.of(
        "Fixes a plan's day-ahead decisions, and replays errors against them.",
        TestDays.DAYS,
        TestDays.SEED,
        TestDays.HOLD_OUT,
        TestDays.CONFIDENCE);
  }

  @Override
  public Document run(
      List<Subject> subjects, Settings settings, Providers providers, Control control) {
    Subject subject = subjects.get(0);
    Plan given = subject.plan();
    if (given != null && settings.has(TestDays.HOLD_OUT.name())) {
      throw new InputException(
          settings.fault(
              TestDays.HOLD_OUT.name(),
              "No samples can be held out of a plan that is already made.",
              "Leave out the plan, or replay fresh errors."));
    }
    Case read = subject.file().read(providers, subject.options());
    read.warnings().forEach(control::warn);
    TestDays test = TestDays.of(planner.forecast(read, providers, control), settings, providers);
    Case problem = test.problem();
    Judge judge = new Judge(planner, providers, control);
    Verdict verdict =
        given == null
            ? judge.judge(problem, test.days())
            : judge.judge(problem, given, test.days());
    Verdict unhedged = judge.judge(Judge.unhedged(problem), test.days());
    return new Document(
        "Evaluation of " + problem.name(),
        List.of(
            new Document.Text("", test.summary()),
            summary(verdict, unhedged),
            costs(verdict, unhedged, settings.number(TestDays.CONFIDENCE.name())),
            sites(verdict, judge, problem),
            chart(verdict, unhedged),
            Notes.of(verdict)));
  }

  private static Document.Table summary(Verdict verdict, Verdict unhedged) {
    Plan plan = verdict.plan();
    return new Document.Table(
        "The plan",
        List.of("", "Hedge " + plan.strategy().get(Strategy.Part.HEDGE).type(), "No hedge"),
        Stream.of(
                new Row<Verdict>(
                    "Planned cost, " + plan.currency(), v -> Cells.money(v.plan().objective())),
                new Row<Verdict>(
                    "Price of robustness", v -> Cells.percent(v.priceOfRobustness(unhedged))),
                new Row<Verdict>("Periods held", v -> Cells.percent(v.periodsHeld())),
                new Row<Verdict>("Whole days held", v -> Cells.percent(v.daysHeld())),
                new Row<Verdict>(
                    "Days dearer than planned",
                    v -> Cells.percent(v.rule().shareAbove(v.plan().objective()))))
            .map(row -> row.of(List.of(verdict, unhedged)))
            .toList());
  }

  private static Document.Table costs(Verdict verdict, Verdict unhedged, double confidence) {
    List<Row<Verdict.Costs>> rows =
        List.of(
            new Row<>("Mean cost", costs -> Cells.money(costs.mean())),
            new Row<>("Standard deviation", costs -> Cells.money(costs.spread())),
            new Row<>(
                "CVaR at " + Cells.percent(confidence),
                costs -> Cells.money(costs.cvar(confidence))),
            new Row<>(
                "Dearest day", costs -> Cells.money(Arrays.stream(costs.money()).max().orElse(0))),
            new Row<>("Unserved energy, kWh", costs -> Cells.number(costs.meanUnservedKwh(), 1)));
    return new Document.Table(
        "A replayed day, in " + verdict.plan().currency(),
        List.of("", "Best recourse", ruleLabel(verdict), "No hedge"),
        rows.stream()
            .map(row -> row.of(List.of(verdict.best(), verdict.rule(), unhedged.best())))
            .toList());
  }

  private static String ruleLabel(Verdict verdict) {
    boolean ruled =
        verdict.plan().sites().values().stream().anyMatch(s -> !s.protection().rules().isEmpty());
    return ruled ? "Plan's rule" : "No moves (the plan has no rule)";
  }

  private static Document.Table sites(Verdict verdict, Judge judge, Case problem) {
    List<Verdict.Held> shown =
        verdict.sites().stream()
            .sorted(Comparator.comparingDouble(Verdict.Held::periods))
            .limit(MOST_SITES)
            .toList();
    List<String> header = new ArrayList<>(List.of("Site", "Periods held", "Whole days held"));
    List<OptionalDouble> bounds =
        shown.stream().map(held -> judge.violationBound(problem, held.site())).toList();
    boolean bounded = bounds.stream().anyMatch(OptionalDouble::isPresent);
    if (bounded) {
      header.addAll(List.of("Day's sum exceeded", "Bertsimas-Sim bound on that"));
    }
    List<List<String>> rows = new ArrayList<>();
    for (Verdict.Held held : shown) {
      OptionalDouble bound = bounds.get(rows.size());
      List<String> row = new ArrayList<>();
      row.add(held.site().site().id());
      row.add(Cells.percent(held.periods()));
      row.add(Cells.percent(held.days()));
      if (bounded) {
        row.add(Cells.chance(1 - held.sums()));
        row.add(bound.isPresent() ? Cells.chance(bound.getAsDouble()) : "n/a");
      }
      rows.add(row);
    }
    boolean all = shown.size() == verdict.sites().size();
    return new Document.Table(
        all ? "Sites" : "The " + MOST_SITES + " least reliable sites", header, rows);
  }

  private static Document.Chart chart(Verdict verdict, Verdict unhedged) {
    return new Document.Chart(
        "The cost of a day",
        "Days that cost no more (%)",
        "Cost (" + verdict.plan().currency() + ")",
        null,
        List.of(
            quantiles("Best recourse", verdict.best()),
            quantiles(ruleLabel(verdict), verdict.rule()),
            quantiles("No hedge", unhedged.best())));
  }

  private static Document.Trace quantiles(String label, Verdict.Costs costs) {
    double[] sorted = Arrays.stream(costs.money()).sorted().toArray();
    double[] percent =
        IntStream.rangeClosed(0, CHART_POINTS).mapToDouble(k -> 100.0 * k / CHART_POINTS).toArray();
    double[] money = Arrays.stream(percent).map(p -> Errors.quantile(sorted, p / 100)).toArray();
    return new Document.Trace(label, Document.Style.LINE, percent, money, new double[0]);
  }

  private record Row<T>(String label, Function<T, String> cell) {
    List<String> of(List<T> columns) {
      return Stream.concat(Stream.of(label), columns.stream().map(cell)).toList();
    }
  }
}
