package org.gridpact.it.forecasting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Writes a case beside a meter file of ten days from 2026-06-01, in UTC. */
final class Meter {
  static final String LOAD =
      "{'id': 'load', 'type': 'load', 'powerKw': {'history': {'file': 'meter.csv', 'column': 'kw'}}";

  private Meter() {}

  /** The case plans the ninth day. {@code site} holds the site's members; quotes may be single. */
  static Path write(Path folder, IntToDoubleFunction kwByHour, String site) throws IOException {
    List<String> lines = new ArrayList<>(List.of("time,kw,price"));
    for (int hour = 0; hour < 240; hour++) {
      double kw = kwByHour.applyAsDouble(hour);
      Instant time = Instant.parse("2026-06-01T00:00:00Z").plusSeconds(3600L * hour);
      lines.add(time + "," + (Double.isNaN(kw) ? "" : kw) + "," + (hour % 24 < 12 ? 0.1 : 0.3));
    }
    Files.write(folder.resolve("meter.csv"), lines);
    String text =
        "{'format': 1, 'name': 'test', 'currency': 'EUR', 'horizon': {'start': '2026-06-09T00:00',"
            + " 'zone': 'UTC', 'step': 'PT1H', 'days': 1}, 'sites': [{'id': 'home', "
            + site
            + "}]}";
    return Files.writeString(folder.resolve("case.json"), text.replace('\'', '"'));
  }
}
