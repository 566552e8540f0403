package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.harness.TestBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;

class ConsoleTest {
  @TempDir Path data;

  @Test
  void aNewcomerFollowsThePrintedLinkAndSwapsBothAlgorithms() throws Exception {
    Path log = data.resolve("log");
    // A run by the clock would change the plan under the test.
    Path load = Files.createDirectories(data.resolve("gridpact-demo/load"));
    Files.writeString(load.resolve("org.gridpact.runtime.cfg"), "replanSeconds = 86400\n");
    ProcessBuilder serve =
        ShippedCommand.builder(data, "serve", "--port", 0)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    serve.environment().remove("GRIDPACT_TOKEN");
    try (Browser browser = new Browser()) {
      Process server = serve.start();
      try {
        Matcher link = Pattern.compile("(http\\S+#token=\\S+)\n").matcher("");
        Served.await(
            "the link", () -> link.reset(Files.readString(log)).find() || !server.isAlive());
        assertThat(server.isAlive()).as(Files.readString(log)).isTrue();
        browser.driver.get(link.group(1));
        browser.awaitText("main", "simulator healthy");
        browser.find(".plot .dots");
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("token");
        browser.inspect("demonstration-now");
        swapAndGoBack(browser);
      } finally {
        server.destroy();
        server.waitFor();
      }
    }
    assertThat(Files.readString(log)).doesNotContain("Exception");
  }

  private static void swapAndGoBack(Browser browser) throws Exception {
    String cost = browser.text("#cost");
    browser.press("Strategy");
    browser.find("input[name=uncertainty][value=gamma]").click();
    browser.find("input[name='uncertainty.gamma']").sendKeys("1");
    browser.find("input[name=coordinator][value=aladin]").click();
    browser.press("Preview");
    browser.awaitText(".comparison", "Uncertainty rkde gamma Coordinator admm aladin");
    browser.awaitText("aside", "Mismatch per round");
    assertThat(browser.text("#cost")).isEqualTo(cost);
    browser.inspect("demonstration-preview");

    browser.press("Apply");
    browser.awaitText(".comparison", "Before Active");
    browser.awaitText(".comparison", "Uncertainty rkde gamma Coordinator admm aladin");
    assertThat(browser.text("#cost")).isNotEqualTo(cost);
    browser.press("Plan");
    browser.awaitText(".facts", "aladin");
    assertThat(browser.text("h3"))
        .contains(
            "Dispatch of harbour", "Charge", "Prices", "their uncertainty", "Sites and trades");

    browser.press("History");
    browser.awaitText("main", "Uncertainty: rkde → gamma; Coordinator: admm → aladin");
    browser.press("Go back");
    browser.press("Plan");
    browser.awaitText(".facts", "rkde");
  }

  @Test
  void markupStaysTextAndAVendorsBundleAppearsByItself() throws Exception {
    try (Browser browser = new Browser();
        Served served = new Served(FrameworkKind.EQUINOX, data, Map.of())) {
      browser.driver.get(served.base.toString());
      browser.find("#token").sendKeys("guess", Keys.ENTER);
      browser.awaitText("[role=alert]", "does not know this token");
      assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("401"));
      browser.find("#token").sendKeys(Served.OPERATOR, Keys.ENTER);
      browser.awaitText("main", "There is no plan yet");
      served.change("PUT", "/case", Served.CASE);
      browser.awaitText("#cost", "7.20 EUR");

      browser.driver.manage().window().setSize(new Dimension(820, 1100));
      for (String tab : List.of("Now", "Plan", "Settlement")) {
        browser.press(tab);
        browser.awaitText("h1", tab);
        browser.awaitText("main", Served.MARKUP);
        browser.inspect("tablet-" + tab);
      }
      browser.press("Strategy");
      browser.find("input[value=rkde]");
      served.container.install(TestBundle.of("vendor.oracle", VendorSet.class).build());
      browser.find("input[value=oracle]").sendKeys(Keys.SPACE);
      browser.awaitText("main", "Asks <b>an oracle</b>. Patience (s)");
      assertThat(browser.find("input[name='uncertainty.server']").getDomAttribute("readonly"))
          .isNotNull();
      browser.inspect("tablet-Strategy");
      browser.find("input[name='uncertainty.patienceSeconds']").sendKeys("-2");
      browser.press("Apply");
      browser.find("input[name='uncertainty.patienceSeconds'][aria-invalid=true]");

      browser.press("Sign out");
      browser.find("#token").sendKeys(Served.VIEWER, Keys.ENTER);
      browser.awaitText(".bar", "read-only");
      assertThat(browser.find("input[value=rkde]").isEnabled()).isFalse();
      assertThat(browser.find(By.xpath("//button[.='Apply']")).isEnabled()).isFalse();
    }
  }
}
