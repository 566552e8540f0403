package org.gridpact.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridpact init}. */
@Command(description = "Write a starter case, and the JSON Schema that gives editors completion.")
final class InitCommand extends BaseCommand {
  private static final String SCHEMA = "case.schema.json";
  private static final String STARTER =
      """
      {
        "$schema": "./%s",
        "format": 1,
        "name": "my-site",
        "description": "Plans the next 24 hours. Replace the daily profiles by files, and the equipment by yours.",
        "currency": "%s",
        "horizon": {"zone": "%s", "step": "PT1H", "days": 1},
        "sites": [{
          "id": "site",
          "imbalance": {"shortagePrice": 0.4, "surplusPrice": 0.03},
          "assets": [
            {
              "id": "demand", "type": "load",
              "powerKw": {"daily": [14, 13, 13, 13, 14, 17, 24, 32, 36, 37, 37, 36, 35, 35, 34, 33, 34, 38, 40, 36, 30, 24, 19, 16]},
              "error": {"belowShare": 0.1, "aboveShare": 0.1}
            },
            {
              "id": "pv", "type": "renewable",
              "powerKw": {"daily": [0, 0, 0, 0, 0, 0, 0.05, 0.18, 0.36, 0.55, 0.7, 0.79, 0.8, 0.74, 0.6, 0.42, 0.23, 0.08, 0, 0, 0, 0, 0, 0], "scale": 70},
              "error": {"belowShare": 0.3, "aboveShare": 0.2}
            },
            {
              "id": "battery", "type": "battery",
              "capacityKwh": 100, "maxChargeKw": 50, "maxDischargeKw": 50,
              "chargeEfficiency": 0.95, "dischargeEfficiency": 0.95,
              "initialSoc": 0.5, "minSoc": 0.1, "wearPrice": 0.02
            },
            {
              "id": "grid", "type": "grid",
              "maxImportKw": 100, "maxExportKw": 100,
              "buyPrice": {"daily": [0.18, 0.18, 0.26, 0.26, 0.22, 0.22, 0.38, 0.26]},
              "sellPrice": 0.07
            }
          ]
        }],
        "strategy": {"hedge": {"type": "none"}}
      }
      """;

  @Parameters(
      arity = "0..1",
      paramLabel = "PLACE",
      description = "A folder for case.json, or a name that ends in .json. Default: this folder.")
  Path place = Path.of("");

  @Option(
      names = "--zone",
      description = "The site's time zone, such as Europe/Berlin. Default: UTC.")
  String zone = "UTC";

  @Option(names = "--currency", description = "Default: EUR.")
  String currency = "EUR";

  @Mixin NewCaseFile target;

  @Override
  protected void run() throws IOException {
    Path file = place.toString().endsWith(".json") ? place : place.resolve("case.json");
    target.check(file);
    CaseReader reader = services().get(CaseReader.class);
    Providers providers = services().providers();
    String json = STARTER.formatted(SCHEMA, plain(currency, "--currency"), plain(zone, "--zone"));
    // Reading it finds a wrong zone before anything is written.
    reader.openConfined(json, "the starter case", place).read(providers, ReadOptions.DEFAULT);
    new Outputs()
        .add(file.resolveSibling(SCHEMA), out -> out.write(reader.schema(providers)))
        .add(file, out -> out.write(json))
        .write();
    if (!quiet()) {
      terminal().print("Wrote " + file + " and its schema. Plan it with: gridpact plan " + file);
      if (zone.equals("UTC")) {
        terminal()
            .print(
                "Its zone is UTC. If your files are in local time, change \"zone\" to yours, such as Europe/Berlin.");
      }
    }
  }

  private static String plain(String value, String flag) {
    if (value.isBlank() || value.chars().anyMatch(c -> c == '"' || c == '\\' || c < ' ')) {
      throw new InputException(
          new Fault(
              new Place(flag, 0, ""),
              "The value '" + value + "' cannot be used.",
              "Write it without quotes or backslashes."));
    }
    return value;
  }
}
