package org.gridpact.it.planning;

import java.nio.file.Path;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;

/** Plans cases given as text, in one container that tests share and never change. */
public final class Planning {
  private static final Container CONTAINER = Container.start(FrameworkKind.EQUINOX);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(CONTAINER::close));
  }

  private Planning() {}

  public static <T> T service(Class<T> type) {
    return CONTAINER.service(type);
  }

  public static Providers providers() {
    return service(Catalog.class).snapshot();
  }

  /** A case of hourly periods from the members that follow its horizon. Quotes may be single. */
  public static String text(int periods, String members) {
    return ("{'format': 1, 'name': 'test', 'currency': 'EUR', 'horizon': {'start':"
            + " '2026-06-15T00:00', 'zone': 'UTC', 'step': 'PT1H', 'periods': "
            + periods
            + "}, "
            + members
            + "}")
        .replace('\'', '"');
  }

  /** A case with the one site {@code home}. */
  public static String site(int periods, String... assets) {
    return text(
        periods, "'sites': [{'id': 'home', 'assets': [" + String.join(", ", assets) + "]}]");
  }

  public static Case read(String json, String strategy) {
    return read(service(CaseReader.class).openConfined(json, "test.json", Path.of(".")), strategy);
  }

  public static Case read(Path file, String strategy) {
    return read(service(CaseReader.class).open(file), strategy);
  }

  private static Case read(CaseFile file, String strategy) {
    return file.read(providers(), ReadOptions.DEFAULT.withStrategy(strategy.replace('\'', '"')));
  }

  public static Plan plan(Case problem) {
    return service(Planner.class).plan(problem, providers(), Control.NONE);
  }

  public static Plan plan(String json) {
    return plan(read(json, "{}"));
  }

  /** A series of an asset of the site {@code home}. */
  public static double[] series(Plan plan, String asset, String name) {
    return plan.sites().get("home").assets().get(asset).get(name);
  }
}
