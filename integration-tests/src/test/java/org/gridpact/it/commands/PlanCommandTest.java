package org.gridpact.it.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.harness.ShippedCommand.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeCase() throws IOException {
    Files.writeString(folder.resolve("case.json"), Cases.SHIFT);
  }

  private Result run(Object... arguments) {
    Result result = ShippedCommand.run(folder, arguments);
    assertThat(result.err()).doesNotContain("\tat ");
    return result;
  }

  private JsonObject plan() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("out/plan.json")))
        .getAsJsonObject();
  }

  @Test
  void writesThreeFilesThatValidateUntilThePlanIsChanged() throws IOException {
    Result result = run("plan", "case.json");
    assertThat(result.err()).doesNotContain("Warning");
    assertThat(result.exitCode()).isZero();
    assertThat(result.out())
        .startsWith("shift: optimal plan, cost 4.00 EUR")
        .containsPattern("hof +20 +0 +4.00");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("plan.json", "schedule.csv", "report.html");
    JsonObject plan = plan();
    assertThat(plan.get("objective").getAsDouble()).isCloseTo(4, within(1e-3));
    assertThat(run("validate", "case.json", "out").exitCode()).isZero();

    plan.addProperty("objective", 3);
    Files.writeString(folder.resolve("cheap.json"), plan.toString());
    Result cheap = run("validate", "case.json", "cheap.json");
    assertThat(cheap.exitCode()).isEqualTo(2);
    assertThat(cheap.err()).contains("cheap.json", "does not fit");
  }

  @Test
  void flagsAndJsonTogetherSetTheStrategy() throws IOException {
    String json = "{\"hedge\": {\"type\": \"none\"}}";
    Result result =
        run("plan", "case.json", "-q", "--solver", "ojalgo:gap=.01", "--strategy", json);
    assertThat(result).isEqualTo(new Result(0, "", ""));
    JsonObject solver = plan().getAsJsonObject("strategy").getAsJsonObject("solver");
    assertThat(solver.get("type").getAsString()).isEqualTo("ojalgo");
    assertThat(solver.get("gap").getAsDouble()).isEqualTo(0.01);
  }

  @Test
  void aPartThatIsNamedTwiceIsRefused() {
    String json = "{\"solver\": {\"type\": \"highs\"}}";
    Result result = run("plan", "case.json", "--solver", "ojalgo", "--strategy", json);
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("solver");
  }

  @Test
  void badInputIsExitTwoAndWritesNothing() throws IOException {
    Files.writeString(
        folder.resolve("case.json"), Cases.SHIFT.replace("\"maxSoc\": 1", "\"maxSoc\": 80"));
    Result result = run("plan", "case.json");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("case.json", "maxSoc", "80");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void noFeasiblePlanIsExitThreeAndKeepsTheOldPlan() throws IOException {
    Files.writeString(
        folder.resolve("case.json"),
        Cases.SHIFT.replace("\"maxImportKw\": 100", "\"maxImportKw\": 4"));
    Path old =
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("plan.json"), "old");
    Result result = run("plan", "case.json");
    assertThat(result.exitCode()).isEqualTo(3);
    assertThat(result.err()).contains("hof", "2026-06-15T00:00");
    assertThat(old).hasContent("old");
  }

  @Test
  void anOutputNeverReplacesTheCase() throws IOException {
    Path file = Files.move(folder.resolve("case.json"), folder.resolve("plan.json"));
    Result result = run("plan", "plan.json", "--out", ".");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("input");
    assertThat(file).hasContent(Cases.SHIFT);
  }

  @Test
  void theFirstExampleAndTheWarmUpCaseArePlanned() {
    assertThat(run("plan", Product.example("three-microgrids")).out())
        .contains("optimal plan", "Trading");
    Path warmUp = Product.distribution().home().resolve("lib/warm-up.json");
    assertThat(run("plan", warmUp).out()).contains("optimal plan");
  }

  @Test
  void aSetWithoutAHedgeIsPointedOut() {
    Result result = run("plan", "case.json", "--uncertainty", "box");
    assertThat(result.exitCode()).isZero();
    assertThat(result.err()).contains("--uncertainty has no effect", "--hedge margin");
  }

  @Test
  void theReportHoldsAForecastThatWasMadeFromHistory() throws IOException {
    assertThat(run("plan", Product.example("forecast"), "--forecaster", "baseline").exitCode())
        .isZero();
    assertThat(folder.resolve("out/report.html")).content().contains("\"inputs\":{\"powerKw\":");
  }
}
