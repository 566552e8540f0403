package org.gridpact.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Data that the project does not carry, in the folder that {@code --data} names. */
final class PublicData {
  static final String PROPERTY = "gridpact.data";

  private PublicData() {}

  /** The folder; empty, with a message, if none was named. */
  static Optional<Path> folder() {
    String named = System.getProperty(PROPERTY);
    if (named == null) {
      System.out.println("Skipped: it needs --data FOLDER, as docs/figures.md describes.");
    }
    return Optional.ofNullable(named).map(name -> Path.of(name).toAbsolutePath());
  }

  /** One column of a plain CSV file, without its header. */
  static List<String> column(Path file, String name) throws IOException {
    List<String> lines = Files.readAllLines(file);
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  static double[] numbers(Path file, String name) throws IOException {
    return column(file, name).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
