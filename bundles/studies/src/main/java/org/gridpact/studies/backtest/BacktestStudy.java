package org.gridpact.studies.backtest;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.InputException;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Study;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lives through a past period with each strategy, beside no planning and perfect foresight. */
@Component(property = Provider.TYPE + "=backtest")
public final class BacktestStudy implements Study {
  private final Planner planner;

  @Activate
  public BacktestStudy(@Reference Planner planner) {
    this.planner = planner;
  }

  @Override
  public Description describe() {
    return Description.of(
        "Forecasts, plans and replays each day of a past period, and carries the state on.",
        Setting.label(Span.FROM, "The first day, as in 2026-03-01."),
        Setting.label(Span.UNTIL, "The last day."));
  }

  @Override
  public Document run(
      List<Subject> subjects, Settings settings, Providers providers, Control control) {
    Span span = Span.of(subjects.get(0), settings, providers);
    Sparing sparing = new Sparing(control);
    Operator operator = new Operator(planner, providers, sparing);
    Life unplanned = new Life("self-consumption");
    Life perfect = new Life("perfect foresight");
    List<Life> lives = subjects.stream().map(subject -> new Life(subject.label())).toList();
    Facts facts = new Facts();
    Case problem = span.example();
    ZonedDateTime start = span.start();
    while (start.isBefore(span.end())) {
      control.throwIfCancelled();
      control.progress("Backtesting " + start.toLocalDate(), Map.of("share", span.share(start)));
      List<Case> stated;
      List<Case> expected;
      try {
        stated = read(subjects, start, providers);
        expected = forecast(stated, subjects, providers, sparing);
      } catch (InputException lacking) {
        if (perfect.days().isEmpty()) {
          throw lacking;
        }
        control.warn(
            "The backtest ends before " + start.toLocalDate() + ". " + lacking.getMessage());
        break;
      }
      problem = expected.get(0);
      int periods = span.periodsFollowed(problem.horizon());
      Case actual = facts.actual(stated.get(0), problem, periods);
      for (int k = 0; k < lives.size(); k++) {
        operator.follow(lives.get(k), expected.get(k), actual, periods);
      }
      operator.consumeOwn(unplanned, problem, actual, periods);
      operator.foresee(perfect, actual, periods);
      start = problem.horizon().time(periods);
    }
    return new Findings(problem, unplanned, lives, perfect, facts).document();
  }

  private List<Case> read(List<Subject> subjects, ZonedDateTime start, Providers providers) {
    List<Case> cases =
        subjects.stream().map(s -> Span.read(s, start.toInstant(), providers)).toList();
    cases.forEach(problem -> planner.check(problem, providers));
    return cases;
  }

  /** Strategies that differ in other parts share one forecast. */
  private List<Case> forecast(
      List<Case> stated, List<Subject> subjects, Providers providers, Control control) {
    stated.get(0).warnings().forEach(control::warn);
    Map<List<Object>, List<Site>> made = new HashMap<>();
    List<Case> expected = new ArrayList<>();
    for (int k = 0; k < stated.size(); k++) {
      Case problem = stated.get(k);
      Optional<Choice> choice = problem.strategy().find(Strategy.Part.FORECASTER);
      List<Object> key =
          List.of(
              subjects.get(k).file(), choice.map(c -> List.of(c.type(), c.settings().values())));
      expected.add(
          problem.withSites(
              made.computeIfAbsent(
                  key, same -> planner.forecast(problem, providers, control).sites())));
    }
    return expected;
  }

  /** Passes on each kind of warning once, not once a day, and no progress of single days. */
  private static final class Sparing implements Control {
    private final Control control;
    private final Set<String> kinds = ConcurrentHashMap.newKeySet();

    Sparing(Control control) {
      this.control = control;
    }

    @Override
    public boolean cancelled() {
      return control.cancelled();
    }

    @Override
    public void warn(String sentence) {
      if (kinds.add(sentence.replaceAll("[-+.,:\\d]", ""))) {
        control.warn(sentence);
      }
    }
  }
}
