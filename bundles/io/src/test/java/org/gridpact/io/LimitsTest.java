package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.Unit;
import org.junit.jupiter.api.Test;

/** Inputs past the limits are refused by name, in a process whose heap is 256 MB. */
class LimitsTest extends InFolder {
  @Test
  void underASmallHeap() throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int exit = process.waitFor();
    assertThat(exit).as(Files.readString(log)).isZero();
  }

  public static void main(String[] arguments) throws IOException {
    LimitsTest test = new LimitsTest();
    test.folder = Path.of(arguments[0]);
    test.cases();
    test.dataFiles();
  }

  private Path repeated(String name, String head, String piece, int count) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write(head);
      for (int i = 0; i < count; i++) {
        out.write(piece);
      }
    }
    return folder.resolve(name);
  }

  private Path sized(String name, long bytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(bytes);
    }
    return folder.resolve(name);
  }

  private void cases() throws IOException {
    Map<Path, String> files =
        Map.of(
            sized("huge.json", 33L << 20), "32 MB",
            repeated("deep.json", "{\"sites\":", "[", 100_000), "64 levels",
            repeated("objects.json", "{\"€\":[", "{\"a\":{}},", 3_000_000), "750,000",
            repeated("numbers.json", "{\"€\":[", "1,", 15_000_000), "6,000,000");
    files.forEach((file, limit) -> refused(() -> READER.open(file), limit));
    refused(
        () -> read(one("2024-01-01", "PT1S", 1, "'powerKw': 1").replace("periods", "days")),
        "40,000");
    String horizon = "{'horizon': {'zone': 'UTC', 'periods': 40000}, 'sites': [";
    refused(() -> read(horizon + "{},".repeat(10_001) + "]}"), "10,000");
    refused(() -> read(horizon + "{},".repeat(100) + "]}"), "3,000,000");
    refused(
        () ->
            read(
                one("2024-01-01", "PT1H", 1, "'powerKw': 1")
                    .replace("{'id': 'a'", "{'x': 1},".repeat(200_000) + "{'id': 'a'")),
        "There may be more faults");
  }

  private void dataFiles() throws IOException {
    Map<Path, String> files =
        Map.of(
            sized("huge.csv", (1L << 30) + 1), "1024 MB",
            repeated("wide.csv", "time", ",", 20_000_000), "1,000,000 characters",
            repeated("quote.csv", "time,x\n\"", "2024-01-01,1\n", 2_000_000), "never closed",
            repeated("long.csv", "time,x\n2024-01-01,1\n", "\n", 6_000_001), "6,000,000",
            write(
                    "bomb.xlsx",
                    workbook("<row><c t='str'><v>" + "x".repeat(20_000_000) + "</v></c></row>")),
                "unpacks",
            write("span.csv", "time,x\n1900-01-01 00:00,1\n2999-01-01 00:00,1\n"), "6,000,000");
    files.forEach(
        (file, limit) ->
            refused(
                () -> DATA.series(file, List.of("x"), Unit.KW, Duration.ofMinutes(1), Map.of()),
                limit));
    Path samples = repeated("samples.csv", "", "1,".repeat(99) + "1\n", 61_000);
    refused(() -> DATA.samples(samples, Map.of()), "6,000,000");
    Path nested = repeated("deep.m", "x = ", "(", 100_000);
    refused(() -> DATA.importMatpower(nested, Control.NONE), "64 levels");
    Path busy =
        repeated("busy.m", "x = [" + "1 ".repeat(100_000) + "];\n", "x = x * 2;\n", 100_000);
    refused(() -> DATA.importMatpower(busy, Control.NONE), "8,000,000");
  }
}
