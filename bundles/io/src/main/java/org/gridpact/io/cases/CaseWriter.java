package org.gridpact.io.cases;

import static org.gridpact.io.json.JsonOut.object;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Horizon;
import org.gridpact.api.Samples;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.io.json.JsonOut;
import org.jspecify.annotations.Nullable;

/** Writes a case, or a part of one, so that it needs no other file and reads back the same. */
public final class CaseWriter {
  /** Samples and histories are large and often serve many assets, so each is written once. */
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();

  private final @Nullable Map<String, Object> shared;

  private CaseWriter(@Nullable Map<String, Object> shared) {
    this.shared = shared;
  }

  public static String write(Case problem) {
    Map<String, Object> shared = new LinkedHashMap<>();
    CaseWriter writer = new CaseWriter(shared);
    List<Object> sites = problem.sites().stream().map(writer::site).toList();
    Object strategy = writer.parts(problem.strategy());
    return JsonOut.text(
        object(
            "format",
            Keys.FORMAT,
            "name",
            problem.name(),
            "description",
            problem.description().isEmpty() ? null : problem.description(),
            "currency",
            problem.currency(),
            "horizon",
            horizon(problem.horizon()),
            "sites",
            sites,
            "links",
            problem.links().stream().map(CaseWriter::link).toList(),
            "strategy",
            strategy,
            "warnings",
            problem.warnings().isEmpty() ? null : problem.warnings(),
            Keys.SHARED,
            shared.isEmpty() ? null : shared));
  }

  /** A horizon as {@link JsonOut} takes it. */
  public static Object horizon(Horizon horizon) {
    return object(
        "start", horizon.start().toOffsetDateTime().toString(),
        "zone", horizon.start().getZone().getId(),
        "step", horizon.step().toString(),
        "periods", horizon.periods());
  }

  /** A strategy as {@link JsonOut} takes it. */
  public static Object strategy(Strategy strategy) {
    return new CaseWriter(null).parts(strategy);
  }

  private Object parts(Strategy strategy) {
    Map<String, Object> parts = object();
    strategy.parts().forEach((part, choice) -> parts.put(part.key(), choice(choice)));
    return parts;
  }

  private Object site(Site site) {
    if (site.remote()) {
      return object("id", site.id(), "remote", true);
    }
    Imbalance imbalance = site.imbalance();
    return object(
        "id",
        site.id(),
        "imbalance",
        imbalance == null
            ? null
            : object(
                "shortagePrice",
                series(imbalance.shortagePrice()),
                "surplusPrice",
                series(imbalance.surplusPrice())),
        "network",
        site.network() == null ? null : choice(site.network()),
        "assets",
        site.assets().stream()
            .map(
                asset ->
                    fill(
                        object("id", asset.id(), "type", asset.type(), "bus", asset.bus()),
                        asset.settings()))
            .toList());
  }

  private static Object link(Link link) {
    return object(
        "id",
        link.id(),
        "from",
        link.from(),
        "fromBus",
        link.fromBus(),
        "to",
        link.to(),
        "toBus",
        link.toBus(),
        "maxKw",
        series(link.maxKw()),
        "maxKvar",
        series(link.maxKvar()),
        "feePrice",
        series(link.feePrice()));
  }

  private Object choice(Choice choice) {
    return fill(object("type", choice.type()), choice.settings());
  }

  private Object fill(Map<String, Object> members, Settings settings) {
    settings.values().forEach((key, value) -> members.put(key, value(value)));
    return members;
  }

  private Object value(Object value) {
    if (value instanceof double[] values) {
      return series(values);
    } else if (value instanceof Settings group) {
      return fill(object(), group);
    } else if (value instanceof List<?> rows) {
      return rows.stream().map(this::value).toList();
    } else if (value instanceof Samples samples) {
      return once(
          samples.rows(),
          "samples",
          object(
              "relative",
              samples.relative(),
              "rows",
              samples.rows(),
              "forecastsKw",
              samples.forecastsKw()));
    } else if (value instanceof ForecastSource source) {
      return forecast(source);
    }
    return value;
  }

  private Object forecast(ForecastSource source) {
    Map<String, Object> history =
        object("connector", source.connector(), "channel", source.channel());
    if (source.history() != null) {
      history.put("past", timeSeries(source.history()));
    }
    Map<String, Object> weather = object();
    source.weather().forEach((name, series) -> weather.put(name, timeSeries(series)));
    if (!weather.isEmpty()) {
      history.put("weather", weather);
    }
    return object(
        "forecaster",
        source.forecaster() == null ? null : choice(source.forecaster()),
        "name",
        source.name(),
        "history",
        history);
  }

  private Object timeSeries(TimeSeries series) {
    return once(
        series.values(),
        "series",
        object(
            "start",
            series.start().toString(),
            "step",
            series.step().toString(),
            "values",
            series.values()));
  }

  private Object once(Object array, String kind, Map<String, Object> written) {
    if (shared == null) {
      return written;
    }
    String name = names.get(array);
    if (name == null || !written.equals(shared.get(name))) {
      name = kind + (shared.size() + 1);
      names.put(array, name);
      shared.put(name, written);
    }
    return object(Keys.SHARED, name);
  }

  /** A constant series is one number, which fits any horizon. */
  private static Object series(double[] values) {
    for (double value : values) {
      if (value != values[0]) {
        return values;
      }
    }
    return values.length == 0 ? values : Double.valueOf(values[0]);
  }
}
