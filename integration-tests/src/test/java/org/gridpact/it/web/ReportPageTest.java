package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Reporter;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.Product;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The offline pages, drawn by a real browser from a file. */
class ReportPageTest {
  @TempDir static Path folder;
  private static Browser browser;
  private static Container container;

  @BeforeAll
  static void start() {
    browser = new Browser();
    container = Container.start(FrameworkKind.EQUINOX);
  }

  @AfterAll
  static void stop() {
    if (container != null) {
      browser.close();
      container.close();
    }
  }

  private static void open(String name, CaseFile file) throws Exception {
    Providers providers = container.service(Catalog.class).snapshot();
    Case problem = file.read(providers, ReadOptions.DEFAULT);
    Plan plan = container.service(Planner.class).plan(problem, providers, Control.NONE);
    try (Writer out = Files.newBufferedWriter(folder.resolve(name + ".html"))) {
      container.service(Reporter.class).write(problem, plan, out);
    }
    show(name);
  }

  private static void show(String name) throws Exception {
    browser.driver.get(folder.resolve(name + ".html").toUri().toString());
    browser.find(".plot svg");
    browser.inspect(name);
  }

  private static CaseFile text(String json) {
    return container.service(CaseReader.class).openConfined(json, "case", folder);
  }

  @Test
  void theFiguresAreThoseWorkedOutByHand() throws Exception {
    open(
        "report-pair",
        text(Served.CASE.replace("\"zone\"", "\"start\": \"2026-06-15T23:00\", \"zone\"")));

    // The yard buys its 12 kWh at 0.30 instead of 0.50, and the two sites share the 2.40 saved.
    assertThat(browser.text(".tiles"))
        .contains(
            "Total cost 7.20 EUR", "Saved by trading 2.40 EUR 12 kWh traded", "32 kWh", "give 25%");
    assertThat(browser.text("tbody"))
        .contains(Served.MARKUP + " yard 12 kWh 0 kWh 4.80", "yard 0.00 4.80 4.80 6.00 1.20 20%");
    browser.find(".plot svg").sendKeys(Keys.ARROW_RIGHT);
    assertThat(browser.text(".readout:not([hidden])"))
        .contains("16 Jun 2026, 00:00–01:00", "Demand −16", "Renewables 4", "Grid 12");
  }

  @Test
  void theHourThatClocksSkipIsNotOnTheAxis() throws Exception {
    String spring = "\"start\": \"2026-03-29T01:00\", \"zone\": \"Europe/Berlin\"";
    open("report-spring", text(Served.CASE.replace("\"zone\": \"Asia/Kolkata\"", spring)));

    assertThat(browser.text(".plot text"))
        .contains("01:45 03:00", "Time (Europe/Berlin)")
        .doesNotContain("02:00");
  }

  @Test
  void aFleetIsShownOneSiteAndOnePageAtATime() throws Exception {
    String site =
        """
        {"id": "s%d", "assets": [{"id": "demand", "type": "load", "powerKw": %<d},
          {"id": "grid", "type": "grid", "maxImportKw": 500, "maxExportKw": 0, "buyPrice": 0.5}]}""";
    String sites =
        IntStream.range(0, 100).mapToObj(site::formatted).collect(Collectors.joining(","));
    open(
        "report-fleet",
        text(Served.CASE.replaceFirst("(?s)\"sites\".*", "\"sites\": [" + sites + "]}")));

    assertThat(browser.text(".pager span")).isEqualTo("100 rows, page 1 of 9");
    browser.find("input[type=search]").sendKeys("s73");
    assertThat(browser.text("tbody")).isEqualTo("s73 73.00");
    browser.press("s73");
    assertThat(browser.text("h3")).contains("Dispatch of s73").doesNotContain("Dispatch of s0");
  }

  @Test
  void aFeederShowsItsVoltagesLossesAndLines() throws Exception {
    open("report-feeder", container.service(CaseReader.class).open(Product.example("feeder")));

    assertThat(browser.text("h3"))
        .contains("Voltage profile", "Losses", "line current", "Bus price");
  }

  @Test
  void aStudyDrawsEveryKindOfBlockAndSortsFiguresAsNumbers() throws Exception {
    double[] x = {1, 2, 3};
    List<Document.Trace> traces =
        List.of(
            new Document.Trace(
                "range", Document.Style.BAND, x, new double[] {0, 1, 0}, new double[] {2, 3, 2}),
            new Document.Trace(
                Served.MARKUP,
                Document.Style.LINE,
                x,
                new double[] {1, Double.NaN, 1},
                new double[0]),
            new Document.Trace("seen", Document.Style.POINTS, x, x, new double[0]));
    List<Document.Block> blocks =
        List.of(
            new Document.Text("Findings", Served.MARKUP),
            new Document.Table(
                "Costs",
                List.of("Strategy", "Cost"),
                List.of(List.of("box", "9.5"), List.of("rkde", "1,010.0"))),
            new Document.Chart("Sweep", "Γ", "Cost (EUR)", null, traces),
            new Document.Chart("Empty", "", "Power (kW)", ZoneId.of("+05:30"), List.of()));
    try (Writer out = Files.newBufferedWriter(folder.resolve("study.html"))) {
      container.service(Reporter.class).write(new Document(Served.MARKUP, blocks), out);
    }
    show("study");

    browser.press("Cost");
    assertThat(browser.text("tbody")).startsWith("rkde 1,010.0");
    assertThat(browser.text("h1, .prose, .legend"))
        .contains(Served.MARKUP + " " + Served.MARKUP + " range " + Served.MARKUP);
  }
}
