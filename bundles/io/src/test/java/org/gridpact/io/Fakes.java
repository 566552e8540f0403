package org.gridpact.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Place;
import org.gridpact.api.Provider;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Settlement;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.forecast.Forecaster;
import org.gridpact.api.program.Solver;
import org.gridpact.api.uncertainty.Hedge;
import org.gridpact.api.uncertainty.UncertaintySet;

/** Providers that describe settings of every kind and do nothing else. */
final class Fakes implements Providers {
  static final Fakes ALL = new Fakes();

  static final Description THING =
      Description.of(
          "A thing.",
          Setting.of("powerKw", Setting.Kind.FORECAST, Unit.KW, "Power.").required(),
          Setting.series("maxKw", Unit.KW, "Limit.").atLeast(0),
          Setting.series("price", Unit.PRICE_PER_KWH, "Price.").orElse(0),
          Setting.number("soc", Unit.SHARE, "Charge.").orElse(0.5),
          Setting.integer("count", "Count.").atLeast(1),
          Setting.flag("fixed", "Fixed.").orElse(false),
          Setting.text("mode", "Mode.", "eco", "boost").orElse("eco"),
          Setting.group(
              "error",
              "Errors.",
              Setting.series("belowKw", Unit.KW, "Below.").orElse(1),
              Setting.of("samples", Setting.Kind.SAMPLES, Unit.KW, "Samples."),
              Setting.of("history", Setting.Kind.HISTORY, Unit.KW, "History.")));

  private static final Description RADIAL =
      Description.of(
          "Lines.",
          Setting.table(
                  "lines",
                  "Lines.",
                  Setting.text("from", "From.").required(),
                  Setting.text("to", "To.").required(),
                  Setting.number("rOhm", Unit.OHMS, "Resistance.").required().atLeast(0),
                  Setting.number("maxAmps", Unit.AMPS, "Current."),
                  Setting.flag("closed", "Closed."))
              .required());

  private static final Description BUDGET =
      Description.of(
          "A budget.",
          Setting.of(
                  "gamma",
                  Setting.Kind.SERIES_OR_GROUP,
                  Unit.NONE,
                  "Budget.",
                  Setting.series("load", Unit.NONE, "Of loads.").orElse(0))
              .orElse(1));

  private static final Description PLAIN = Description.of("Plain.", Solver.GAP);

  private static final Map<Class<?>, List<String>> TYPES =
      Map.of(
          ComponentModel.class, List.of("thing"),
          NetworkModel.class, List.of("radial"),
          UncertaintySet.class, List.of("gamma"),
          Hedge.class, List.of("margin", "none"),
          Coordinator.class, List.of("admm", "central"),
          Solver.class, List.of("auto", "highs"),
          Settlement.class, List.of("nash"),
          Forecaster.class, List.of("seasonal"));

  @Override
  public List<String> types(Class<? extends Provider> point) {
    return TYPES.getOrDefault(point, List.of());
  }

  @Override
  public <P extends Provider> Optional<P> find(Class<P> point, String type) {
    if (!types(point).contains(type)) {
      return Optional.empty();
    }
    return Optional.of(
        point.cast(
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {point},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "describe" ->
                          Map.of("thing", THING, "radial", RADIAL, "gamma", BUDGET)
                              .getOrDefault(type, PLAIN);
                      case "check" -> check((Settings) arguments[0]);
                      case "buses" ->
                          ((Settings) arguments[0])
                              .rows("lines").stream()
                                  .flatMap(line -> Stream.of(line.text("from"), line.text("to")))
                                  .distinct()
                                  .toList();
                      default -> throw new UnsupportedOperationException(method.getName());
                    })));
  }

  private static List<Fault> check(Settings settings) {
    return settings.has("fixed") && settings.flag("fixed") && settings.text("mode").equals("boost")
        ? List.of(settings.fault("mode", "A fixed thing cannot boost.", "Choose eco."))
        : List.of();
  }

  @Override
  public <P extends Provider> P get(Class<P> point, String type, Place place) {
    return find(point, type).orElseThrow();
  }

  @Override
  public boolean stale() {
    return false;
  }
}
