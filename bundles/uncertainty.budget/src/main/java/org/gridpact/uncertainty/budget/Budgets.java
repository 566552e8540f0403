package org.gridpact.uncertainty.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.UncertaintySet;

/** What the sets with budgets share: their settings, and the errors that each budget counts. */
final class Budgets {
  static final Setting GAMMA =
      setting("gamma", "How many errors may be at their bound at once; fractions count.");

  static final Setting SCOPE =
      Setting.text(
              "scope",
              "Whether a budget holds in each period, or for all periods together.",
              "period",
              "horizon")
          .orElse("period");

  private Budgets() {}

  /** One budget: its amount, and the sources that it counts from one period up to another. */
  record Budget(double amount, int[] sources, int from, int to) {
    int errors() {
      return sources.length * (to - from);
    }

    /** The sum of what it counts, from values per source and period. */
    Expression sum(Expression[][] values) {
      List<Expression> counted = new ArrayList<>();
      for (int i : sources) {
        counted.addAll(Arrays.asList(values[i]).subList(from, to));
      }
      return Expression.sum(counted);
    }
  }

  /** One amount for all errors, or one for each kind. */
  static Setting setting(String name, String summary) {
    return Setting.of(
            name,
            Setting.Kind.SERIES_OR_GROUP,
            Unit.NONE,
            summary,
            Setting.series("renewable", Unit.NONE, "For renewables alone.").atLeast(0).orElse(0),
            Setting.series("load", Unit.NONE, "For loads alone.").atLeast(0).orElse(0))
        .atLeast(0);
  }

  static List<Budget> read(
      Setting setting, List<ErrorSource> errors, Settings settings, Horizon horizon) {
    List<Budget> budgets = new ArrayList<>();
    int span = overHorizon(settings) ? horizon.periods() : 1;
    amounts(setting, settings)
        .forEach(
            (key, amounts) -> {
              int[] sources =
                  IntStream.range(0, errors.size())
                      .filter(i -> key.isEmpty() || key.equals(key(errors.get(i).kind())))
                      .toArray();
              for (int t = 0; t < horizon.periods() && sources.length > 0; t += span) {
                budgets.add(new Budget(amounts[t], sources, t, t + span));
              }
            });
    return budgets;
  }

  /** A setting's series by kind of error, or under the empty key for all kinds. */
  private static Map<String, double[]> amounts(Setting setting, Settings settings) {
    Map<String, double[]> amounts = new LinkedHashMap<>();
    if (settings.values().get(setting.name()) instanceof Settings group) {
      setting.children().forEach(kind -> amounts.put(kind.name(), group.series(kind.name())));
    } else if (settings.has(setting.name())) {
      amounts.put("", settings.series(setting.name()));
    }
    return amounts;
  }

  private static String key(ErrorSource.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static boolean overHorizon(Settings settings) {
    return settings.text(SCOPE.name()).equals("horizon");
  }

  static List<Fault> check(Settings settings, Setting... budgets) {
    List<Fault> faults = new ArrayList<>();
    boolean sized = settings.has(UncertaintySet.RELIABILITY.name());
    if (sized == settings.has(GAMMA.name())) {
      faults.add(
          settings.fault(
              GAMMA.name(),
              sized
                  ? "Both \"gamma\" and \"reliability\" are given, and each sets the size."
                  : "The set has no size.",
              "Give either \"gamma\", such as 1, or \"reliability\", such as 0.95."));
    }
    for (Setting budget : budgets) {
      for (double[] amounts : amounts(budget, settings).values()) {
        if (overHorizon(settings) && Arrays.stream(amounts).anyMatch(a -> a != amounts[0])) {
          faults.add(
              settings.fault(
                  budget.name(),
                  "A budget for the whole horizon cannot differ between periods.",
                  "Give one number, or set \"scope\" to \"period\"."));
        }
      }
    }
    return faults;
  }

  static UncertaintySet.Size size(List<ErrorSource> errors, Settings settings, Horizon horizon) {
    int periods = overHorizon(settings) ? horizon.periods() : 1;
    return new UncertaintySet.Size(GAMMA.name(), 0, (double) errors.size() * periods);
  }
}
