package org.gridpact.studies.backtest;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.report.Study;
import org.jspecify.annotations.Nullable;

/**
 * The time that is lived through.
 *
 * @param example the case, read for some day
 */
record Span(Case example, ZonedDateTime start, ZonedDateTime end) {
  static final String FROM = "from";
  static final String UNTIL = "until";

  private static final int LEAD_IN_DAYS = 28;

  static Span of(Study.Subject subject, Settings settings, Providers providers) {
    boolean rolls = subject.file().rolls();
    // The zone is not known before the case is read, and noon in UTC is that day nearly anywhere.
    Instant probe =
        rolls && settings.has(FROM)
            ? day(settings, FROM).atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC)
            : null;
    Case example = read(subject, probe, providers);
    List<TimeSeries> histories = histories(example);
    ZoneId zone = example.horizon().start().getZone();
    LocalTime time = rolls ? LocalTime.MIDNIGHT : example.horizon().start().toLocalTime();
    ZonedDateTime known = Collections.max(edges(histories, false)).atZone(zone);
    ZonedDateTime over = Collections.min(edges(histories, true)).atZone(zone);
    long leadIn = Math.min(LEAD_IN_DAYS, known.until(over, ChronoUnit.DAYS) / 2);
    LocalDate first =
        settings.has(FROM) ? day(settings, FROM) : known.toLocalDate().plusDays(leadIn);
    LocalDate latest = over.toLocalDate().minusDays(over.toLocalTime().isBefore(time) ? 2 : 1);
    LocalDate last = settings.has(UNTIL) ? day(settings, UNTIL) : latest;
    if (first.isAfter(latest) || last.isAfter(latest)) {
      throw new InputException(
          settings.fault(
              first.isAfter(latest) ? FROM : UNTIL,
              "%s is after %s, the last whole day that every history holds."
                  .formatted(first.isAfter(latest) ? first : last, latest),
              "Choose days on which it is known what happened, or add history."));
    } else if (last.isBefore(first)) {
      throw new InputException(
          settings.fault(UNTIL, last + " is before the first day, " + first + ".", "Check both."));
    }
    return new Span(
        example, first.atTime(time).atZone(zone), last.plusDays(1).atTime(time).atZone(zone));
  }

  /** The case from a start, or its own. Its horizon ends early where prices run out. */
  static Case read(Study.Subject subject, @Nullable Instant start, Providers providers) {
    ReadOptions given = subject.options();
    return subject
        .file()
        .read(
            providers,
            new ReadOptions(
                given.strategy(), given.configuredStrategy(), start, given.now(), true));
  }

  private static LocalDate day(Settings settings, String name) {
    return LocalDate.parse(settings.text(name));
  }

  private static List<TimeSeries> histories(Case problem) {
    List<TimeSeries> histories = new ArrayList<>();
    for (Site site : problem.sites()) {
      if (site.remote()) {
        throw fault(
            site.place(), "The site " + site.id() + " is remote.", "Make every site local.");
      }
      for (Asset asset : site.assets()) {
        for (ForecastSource source : Facts.sources(asset.settings()).values()) {
          if (source.history() == null) {
            throw fault(
                source.place(), "Its history comes from a connector.", "Give it as a file.");
          }
          histories.add(source.history());
        }
      }
    }
    if (histories.isEmpty()) {
      throw fault(
          Place.NOWHERE,
          "Nothing in the case \""
              + problem.name()
              + "\" is forecast, so there is no past to replay.",
          "Give a load or renewable a \"powerKw\" like {\"history\": {\"file\": ..., \"column\": ...}}.");
    }
    return histories;
  }

  /** Where each history's first value starts, or its last one ends. */
  private static List<Instant> edges(List<TimeSeries> histories, boolean ends) {
    List<Instant> edges = new ArrayList<>();
    for (TimeSeries series : histories) {
      double[] values = series.values();
      IntStream known = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i]));
      int edge = ends ? known.max().orElse(values.length - 1) + 1 : known.min().orElse(0);
      edges.add(series.start().plus(series.step().multipliedBy(edge)));
    }
    return edges;
  }

  private static InputException fault(Place place, String problem, String mend) {
    return new InputException(new Fault(place, problem, mend));
  }

  /** A plan is followed until the next day's is made, or until it ends. */
  int periodsFollowed(Horizon horizon) {
    ZonedDateTime next = horizon.start().with(start.toLocalTime());
    next = next.isAfter(horizon.start()) ? next : next.plusDays(1);
    long periods = Duration.between(horizon.start(), next).dividedBy(horizon.step());
    return (int) Math.max(1, Math.min(periods, horizon.periods()));
  }

  double share(ZonedDateTime now) {
    return (double) start.until(now, ChronoUnit.SECONDS) / start.until(end, ChronoUnit.SECONDS);
  }
}
