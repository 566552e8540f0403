package org.gridpact.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gridpact.harness.Product;
import org.gridpact.harness.live.Harbour;
import org.gridpact.harness.live.Served;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** The features in a real Karaf, which here has no network, SSH or JMX. */
@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Karaf 4.4 does not start on later JDKs")
class KarafTest {
  @TempDir Path folder;

  @Test
  void installsPlansAndSwaps() throws Exception {
    Path home = copy(Path.of(System.getProperty("gridpact.karaf")), folder.resolve("karaf"));
    edit(home.resolve("etc/org.apache.karaf.features.cfg"), "(?m)^\\s+(ssh|management)/.*\\R", "");
    edit(
        home.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        "\\z",
        "\norg.ops4j.pax.url.mvn.repositories=file:${karaf.home}/system@id=none\n");
    edit(
        home.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        "\\z",
        "org.ops4j.pax.url.mvn.localRepository=${karaf.data}/m2\n");
    edit(
        home.resolve("etc/custom.properties"),
        "\\z",
        "\nkaraf.shutdown.port=-1\nkaraf.delay.console=true\n");
    // Karaf would download the optional add-ons of its scr feature even though it installs none.
    try (Stream<Path> files =
        Files.walk(home.resolve("system/org/apache/karaf/features/standard"))) {
      for (Path file : files.filter(each -> each.toString().endsWith("features.xml")).toList()) {
        edit(file, "(?s)(?<=org.apache.felix.scr/[\\d.]{1,9}</bundle>).*?(?=<capability>)", "");
      }
    }
    Path archive =
        Files.copy(
            Product.root().resolve("features/target/gridpact-karaf.zip"),
            folder.resolve("gridpact.kar"));
    ProcessBuilder builder = new ProcessBuilder("sh", "bin/karaf").directory(home.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("TERM", "dumb");

    try (Served karaf = new Served(builder)) {

      karaf.poll("feature:list -i --no-format", "(?m)^kar\\s.*Started");
      karaf
          .type("kar:install " + archive.toUri())
          .type("feature:list -i --no-format")
          .expect("(?m)^gridpact\\s.*Started");
      karaf.type(
          "config:property-set -p org.gridpact.runtime caseFile " + Harbour.write(folder, ""));
      String plain =
          karaf.poll("gridpact:status", "Plan: run \\d+ of harbour, optimal, (\\S+)").group(1);

      karaf.type("gridpact:use uncertainty gamma gamma=1");
      karaf.poll("gridpact:changes", "shell set the strategy .*-> ");
      // Karaf copies a configuration to a file and back, which can undo an edit made meanwhile.
      karaf.poll(
          "config:property-set -p org.gridpact.strategy hedge margin\ngridpact:changes",
          "Configuration Admin set the strategy .*hedge margin.*-> ");
      String hedged =
          karaf
              .type("gridpact:status")
              .expect("Plan: run \\d+ of harbour, optimal, (\\S+)")
              .group(1);
      assertThat(Double.parseDouble(hedged)).isGreaterThan(Double.parseDouble(plain));

      karaf.type("feature:install gridpact-openems gridpact-mqtt");
      karaf.type("config:property-set -p org.gridpact.connector.openems site quay");
      karaf.poll("gridpact:status", "Connector openems fails.*url");
      karaf.poll("gridpact:services", "transport: mqtt");
    }
    assertThat(home.resolve("data/gridpact/gridpact.db")).exists();
  }

  private static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }

  private static void edit(Path file, String regex, String text) throws IOException {
    Files.writeString(
        file,
        Files.readString(file).replaceAll(regex, java.util.regex.Matcher.quoteReplacement(text)));
  }
}
