package org.gridpact.it.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.gridpact.harness.Product;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium from the PATH. Tests that need it are skipped, with the reason, where it is
 * missing.
 */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  Browser() {
    ChromeOptions options =
        new ChromeOptions().setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1360,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String... names) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(
        found.isPresent(),
        () -> {
          String reason =
              "Skipped a browser test: "
                  + names[0]
                  + " is not on the PATH. Install chromium and chromium-driver.";
          System.err.println(reason);
          return reason;
        });
    return found.get();
  }

  WebElement find(By what) throws Exception {
    Served.await(what.toString(), () -> !driver.findElements(what).isEmpty());
    return driver.findElement(what);
  }

  WebElement find(String css) throws Exception {
    return find(By.cssSelector(css));
  }

  /** Presses the first link or enabled button with this text. The page may redraw it meanwhile. */
  void press(String label) throws Exception {
    Served.await(
        label,
        () -> {
          try {
            find(By.xpath("//*[self::a or self::button][not(@disabled)][.='" + label + "']"))
                .click();
            return true;
          } catch (StaleElementReferenceException redrawn) {
            return false;
          }
        });
  }

  /** The visible text of everything that matches, on one line. */
  String text(String css) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent).join(' ')";
    return driver.executeScript(script, css).toString().replaceAll("\\s+", " ");
  }

  void awaitText(String css, String wanted) throws Exception {
    try {
      Served.await(wanted, () -> text(css).contains(wanted));
    } catch (AssertionError late) {
      throw new AssertionError(
          css + " never showed \"" + wanted + "\". The page says: " + text("body"), late);
    }
  }

  /** Script errors and breaches of the content security policy, since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Checks that the page drew cleanly and fits its window, and keeps a picture of it. */
  void inspect(String name) throws IOException {
    Path folder =
        Files.createDirectories(Product.root().resolve("integration-tests/target/screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    assertThat(complaints()).as(name).isEmpty();
    assertThat(driver.findElements(By.cssSelector("main img, path[d*=NaN], .alert")))
        .as(name)
        .isEmpty();
    assertThat(text("main, text")).as(name).doesNotContain("NaN", "undefined", "[object");
    assertThat(
            driver.executeScript(
                "const page = document.documentElement; return page.scrollWidth <= page.clientWidth"))
        .as(name + " fits")
        .isEqualTo(true);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
