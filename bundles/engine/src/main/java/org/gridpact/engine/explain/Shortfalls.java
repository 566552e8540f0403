package org.gridpact.engine.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.model.Case;
import org.gridpact.api.program.Expression;
import org.gridpact.engine.model.Rules;

/** Puts a solved relaxation into the user's terms, one sentence per limit or balance. */
final class Shortfalls {
  private static final double NOTICEABLE = 1e-4;
  private static final double NOTICEABLE_VOLTAGE = 1e-6;

  private final Case problem;
  private final Horizon horizon;
  private final Relaxation relaxation;
  private final double[] values;

  Shortfalls(Case problem, Relaxation relaxation, double[] values) {
    this.problem = problem;
    this.horizon = problem.horizon();
    this.relaxation = relaxation;
    this.values = values;
  }

  List<String> sentences() {
    Map<List<Object>, List<Relaxation.Gap>> gaps = new LinkedHashMap<>();
    for (Relaxation.Gap gap : relaxation.gaps()) {
      if (gap.amount().valueAt(values) > NOTICEABLE) {
        gaps.computeIfAbsent(List.of(gap.node(), gap.surplus()), key -> new ArrayList<>()).add(gap);
      }
    }
    Map<List<Object>, List<Relaxation.Miss>> misses = new LinkedHashMap<>();
    for (Relaxation.Miss miss : relaxation.misses()) {
      double noticeable = miss.limit().unit() == Unit.PER_UNIT ? NOTICEABLE_VOLTAGE : NOTICEABLE;
      if (miss.amount().valueAt(values) > noticeable) {
        List<Object> key =
            List.of(miss.owner().site(), miss.owner().subject(), miss.limit().setting());
        misses.computeIfAbsent(key, k -> new ArrayList<>()).add(miss);
      }
    }
    return Stream.concat(
            gaps.values().stream().map(this::describeGaps),
            misses.values().stream().map(this::describeMisses))
        .toList();
  }

  private String describeGaps(List<Relaxation.Gap> gaps) {
    Relaxation.Gap worst =
        Collections.max(gaps, Comparator.comparingDouble(gap -> gap.amount().valueAt(values)));
    Rules.Node node = worst.node();
    double margin = worst.marginKw().valueAt(values);
    double asked = worst.surplus() ? 0 : margin;
    for (Expression injection : worst.injections()) {
      asked += Math.max(0, injection.valueAt(values) * (worst.surplus() ? 1 : -1));
    }
    double total =
        gaps.stream().mapToDouble(gap -> gap.amount().valueAt(values)).sum() * horizon.stepHours();
    StringBuilder text = new StringBuilder("Site '" + node.site() + "'");
    text.append(node.root() ? "" : ", bus " + node.bus())
        .append(worst.surplus() ? " has nowhere to put " : " lacks ")
        .append(amount(worst.amount().valueAt(values), node.unit()))
        .append(" of the ")
        .append(amount(asked, node.unit()))
        .append(worst.surplus() ? " produced at " : " needed at ")
        .append(horizon.label(worst.period()))
        .append(others(gaps.stream().mapToInt(Relaxation.Gap::period)));
    if (node.unit() == Unit.KVAR) {
      return text + ". Give a grid or generator there a maxKvar that covers it.";
    }
    text.append(", ").append(amount(total, Unit.KWH)).append(" in all. ");
    if (worst.surplus()) {
      return text + "Allow more export or curtailment, or lower a minimum output.";
    }
    if (margin > NOTICEABLE) {
      text.append("The hedge's margin is ")
          .append(amount(margin, Unit.KW))
          .append(" of that need: a smaller uncertainty set would help. ");
    }
    return text + "Add supply, or give a load a shedPrice so that it may be shed.";
  }

  private String describeMisses(List<Relaxation.Miss> misses) {
    Relaxation.Miss worst =
        Collections.max(misses, Comparator.comparingDouble(miss -> miss.amount().valueAt(values)));
    Limit limit = worst.limit();
    OptionalDouble stated = stated(worst.owner().settings(), limit.setting(), worst.period());
    String by = amount(worst.amount().valueAt(values), limit.unit());
    StringBuilder text = new StringBuilder(worst.owner().site() + "/" + worst.owner().subject());
    text.append(": ").append(Words.name(limit));
    stated.ifPresent(value -> text.append(" = ").append(Words.number(value)));
    if (worst.asked() != 0 && Math.abs(worst.asked() - stated.orElse(0)) > NOTICEABLE) {
      text.append(", which comes to ").append(amount(worst.asked(), limit.unit())).append(',');
    }
    return text.append(worst.above() ? " would be exceeded by " : " would be missed by ")
        .append(by)
        .append(" in the period from ")
        .append(horizon.label(worst.period()))
        .append(others(misses.stream().mapToInt(Relaxation.Miss::period)))
        .append(worst.above() ? ". Allow " + by + " more." : ". Ask for " + by + " less.")
        .toString();
  }

  private String others(IntStream periods) {
    int[] sorted = periods.distinct().sorted().toArray();
    return sorted.length == 1
        ? ""
        : " (the worst of "
            + sorted.length
            + " periods, the first at "
            + horizon.label(sorted[0])
            + ")";
  }

  /** The user's own value for a key such as {@code commitment.minUpHours}. */
  private static OptionalDouble stated(Settings settings, String path, int period) {
    int dot = path.indexOf('.');
    Object value = settings.values().get(dot < 0 ? path : path.substring(0, dot));
    if (value instanceof Settings group && dot >= 0) {
      return stated(group, path.substring(dot + 1), period);
    }
    if (value instanceof double[] series) {
      return OptionalDouble.of(series[period]);
    }
    return value instanceof Number n ? OptionalDouble.of(n.doubleValue()) : OptionalDouble.empty();
  }

  private String amount(double value, Unit unit) {
    return Words.amount(value, unit, problem.currency());
  }
}
