package org.gridpact.it.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.harness.live.Live;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users made with each release still works. Add a folder at a release, and never change one.
 */
class ReleasesTest {
  @TempDir Path scratch;

  static List<Path> releases() throws IOException {
    Path all = Product.root().resolve("integration-tests/src/test/resources/releases");
    try (Stream<Path> folders = Files.list(all)) {
      return folders.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsPlanOpensWholeAndItsCaseCostsTheSame(Path release) throws IOException {
    PlanFormat format = Planning.service(PlanFormat.class);
    Plan stored;
    try (Reader in = Files.newBufferedReader(release.resolve("plan.json"))) {
      stored = format.readJson(in, "plan.json");
    }
    StringWriter again = new StringWriter();
    format.writeJson(stored, again);
    assertHolds(JsonParser.parseString(again.toString()), json(release.resolve("plan.json")), "");

    Case problem = Planning.read(release.resolve("case.json"), "{}");
    Planner planner = Planning.service(Planner.class);
    assertThat(planner.validate(problem, stored, Planning.providers()).faults()).isEmpty();
    assertSameCost(Planning.plan(problem).objective(), stored.objective());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsDatabaseOpensAndReplays(Path release) throws IOException {
    Path data = Files.createDirectory(scratch.resolve("data"));
    Files.copy(release.resolve("gridpact.db"), data.resolve("gridpact.db"));
    try (Live live = new Live(FrameworkKind.EQUINOX)) {
      Scheduler scheduler = live.serve(release.resolve("case.json"), data, Map.of());
      assertThat(live.planned().run().id()).isGreaterThan(2);
      assertThat(scheduler.strategy()).contains("margin");
      assertThat(scheduler.changes(Long.MAX_VALUE, 10)).anyMatch(c -> c.who().equals("release"));
      for (long run = 1; run <= 2; run++) {
        assertSameCost(
            scheduler.replay(run, Control.NONE).plan().objective(),
            scheduler.plan(run).orElseThrow().plan().objective());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsVendorBundleStillPlans(Path release) throws IOException {
    ProcessBuilder command =
        ShippedCommand.builder(
            scratch, "plan", release.resolve("vendor-case.json"), "--out", "out");
    command.environment().put("GRIDPACT_BUNDLES", release.resolve("vendor.jar").toString());
    ShippedCommand.Result result = ShippedCommand.run(command);
    assertThat(result.exitCode()).as(result.err()).isZero();
    assertSameCost(
        objective(scratch.resolve("out/plan.json")),
        objective(release.resolve("vendor-plan.json")));
  }

  /** Everything that was stored is still there; a later release may add to it. */
  private static void assertHolds(JsonElement now, JsonElement stored, String path) {
    assertThat(now).as(path).isNotNull();
    if (stored.isJsonObject()) {
      stored
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, value) -> assertHolds(now.getAsJsonObject().get(key), value, path + "/" + key));
    } else if (!path.equals("/format")) {
      assertThat(now).as(path).isEqualTo(stored);
    }
  }

  private static void assertSameCost(double now, double stored) {
    assertThat(now).isCloseTo(stored, within(2e-4 * Math.abs(stored)));
  }

  private static double objective(Path plan) throws IOException {
    return json(plan).getAsJsonObject().get("objective").getAsDouble();
  }

  private static JsonElement json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file));
  }
}
