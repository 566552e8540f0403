package org.gridpact.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gridpact.api.Control;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Place;
import org.gridpact.api.Unit;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.DataReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.ForecastSource;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Reporter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridpact forecast}. */
@Command(description = "Forecast a column day by day, with an 80%% interval, and score the result.")
final class ForecastCommand extends BaseCommand {
  private static final Pattern WEATHER =
      Pattern.compile(".*_forecast\\s*([\\[(].*)?", Pattern.CASE_INSENSITIVE);

  /** Carries {@code --forecaster} through the case reader, which checks its settings. */
  private static final String BARE_CASE =
      """
      {"format": 1, "name": "forecast", "currency": "EUR",
       "horizon": {"start": "2026-01-01T00:00", "zone": "UTC", "step": "PT1H", "periods": 1},
       "sites": [{"id": "site", "assets": [{"id": "load", "type": "load", "powerKw": 0}]}]}
      """;

  @Parameters(paramLabel = "FILE", description = "A CSV or xlsx file of past values.")
  Path file;

  @Option(
      names = "--column",
      required = true,
      paramLabel = "NAME",
      description = "What to forecast.")
  String column;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day, as in 2026-03-01 (default: the day after the last value).")
  @Nullable String from;

  @Option(
      names = "--until",
      paramLabel = "DATE",
      description = "The last day (default: the file's last).")
  @Nullable String until;

  @Option(
      names = "--forecaster",
      paramLabel = "TYPE",
      description = "As in baseline or lightgbm:retrainDays=7 (default: lightgbm, if it can run).")
  @Nullable String forecaster;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A key of a series, as in --set zone=Europe/Berlin or --set unit=W.")
  Map<String, String> options = new LinkedHashMap<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "CSV",
      description = "The forecast (default: out/forecast.csv). The chart goes to CSV.html.")
  Path out = Path.of("out", "forecast.csv");

  @Override
  protected void run() throws IOException {
    Path page = Path.of(out + ".html");
    Outputs.check(List.of(out, page), List.of(file));
    Reporter reporter = services().get(Reporter.class);
    DailyForecasts forecasts;
    String used;
    try (Progress progress = progress()) {
      DataReader reader = services().get(DataReader.class);
      DataReader.Column data = read(reader);
      data.warnings().forEach(progress::warn);
      Place place = new Place(file.toString(), 0, data.name());
      ForecastSource source =
          new ForecastSource(
              null, data.name(), data.series(), weather(reader, data), null, null, place);
      forecasts = new DailyForecasts(source, data.series(), data.zone());
      LocalDate first = from == null ? forecasts.firstUnknownDay() : Dates.parse(from, "--from");
      LocalDate last = Dates.last(until, first, forecasts.lastDay());
      used = forecast(forecasts, first, last, progress);
    }
    Document findings = ForecastScores.document(forecasts, used);
    new Outputs()
        .add(out, forecasts::writeCsv)
        .add(page, writer -> reporter.write(findings, writer))
        .write();
    if (!quiet()) {
      terminal().print(findings);
      terminal().print("\nWrote " + out + " and " + page);
    }
  }

  /** The reader's mends speak of a case's keys, which this command takes as flags. */
  private DataReader.Column read(DataReader reader) {
    try {
      return reader.series(file, List.of(column), Unit.KW, null, options).get(0);
    } catch (InputException unread) {
      throw new InputException(unread.faults().stream().map(ForecastCommand::withFlag).toList());
    }
  }

  private static Fault withFlag(Fault fault) {
    boolean namesKey = fault.mend().contains("\"");
    return namesKey
        ? new Fault(
            fault.place(), fault.problem(), fault.mend() + " Give a key as --set KEY=VALUE.")
        : fault;
  }

  private Map<String, TimeSeries> weather(DataReader reader, DataReader.Column data) {
    Map<String, String> raw = new HashMap<>(options);
    raw.keySet().removeAll(Set.of("scale", "offset", "unit", "kind"));
    Map<String, TimeSeries> weather = new LinkedHashMap<>();
    for (String name : reader.columns(file, raw)) {
      if (WEATHER.matcher(name).matches() && !name.equals(data.name())) {
        Duration step = data.series().step();
        weather.put(name, reader.series(file, List.of(name), Unit.NONE, step, raw).get(0).series());
      }
    }
    return weather;
  }

  /** Forecasts the days, and names the forecaster that did. */
  private String forecast(DailyForecasts days, LocalDate first, LocalDate last, Control control) {
    Providers providers = services().providers();
    String named = forecaster;
    if (named == null) {
      try {
        days.add(choose("lightgbm", providers), providers, first, first, control);
        days.add(choose("lightgbm", providers), providers, first.plusDays(1), last, control);
        return "lightgbm";
      } catch (InputException | NoPlanException unable) {
        control.throwIfCancelled();
        if (!days.rows().isEmpty()) {
          throw unable;
        }
        days.add(choose("baseline", providers), providers, first, last, control);
        control.warn("The forecaster baseline was used. " + unable.getMessage());
        return "baseline";
      }
    }
    Choice choice = choose(named, providers);
    days.add(choice, providers, first, last, control);
    return choice.type();
  }

  private Choice choose(String text, Providers providers) {
    String strategy = StrategyText.merge("{}", Map.of("forecaster", text));
    return services()
        .get(CaseReader.class)
        .openConfined(BARE_CASE, "--forecaster", Path.of("").toAbsolutePath())
        .read(providers, ReadOptions.DEFAULT.withStrategy(strategy))
        .strategy()
        .get(Strategy.Part.FORECASTER);
  }
}
