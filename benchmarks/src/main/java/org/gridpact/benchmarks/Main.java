package org.gridpact.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridpact.harness.Product;

/** Runs all benchmarks, or those named, and prints their tables. */
public final class Main {
  private static final String PACKAGE = "org.gridpact.benchmarks";
  private static final String SUFFIX = "Benchmark.class";

  private Main() {}

  /**
   * Takes {@code --data FOLDER} first if at all, then names of benchmarks or {@code --list}. Exits
   * with 1 if any failed.
   */
  public static void main(String[] arguments) throws IOException {
    Map<String, String> classes = find();
    List<String> words = List.of(arguments);
    if (words.size() >= 2 && words.get(0).equals("--data")) {
      System.setProperty(PublicData.PROPERTY, words.get(1));
      words = words.subList(2, words.size());
    }
    Collection<String> names = words.isEmpty() ? classes.keySet() : words;
    if (!classes.keySet().containsAll(names)) {
      System.out.println("The benchmarks are: " + String.join(", ", classes.keySet()));
      System.exit(names.contains("--list") ? 0 : 2);
    }
    System.out.printf(
        "Java %s, %s %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    boolean failed = false;
    for (String name : names) {
      try {
        Class.forName(PACKAGE + "." + classes.get(name))
            .asSubclass(Benchmark.class)
            .getDeclaredConstructor()
            .newInstance()
            .run(new Figures(System.out, name));
      } catch (Exception e) {
        e.printStackTrace(System.err);
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }

  /** The simple name of each benchmark's class, by the benchmark's name. */
  private static Map<String, String> find() throws IOException {
    Path folder = Product.root().resolve("benchmarks/target/classes/" + PACKAGE.replace('.', '/'));
    Map<String, String> classes = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.endsWith(SUFFIX) && !file.equals(SUFFIX) && !file.contains("$"))
          .map(file -> file.substring(0, file.length() - SUFFIX.length()))
          .forEach(topic -> classes.put(hyphenated(topic), topic + "Benchmark"));
    }
    return classes;
  }

  private static String hyphenated(String camelCase) {
    return camelCase.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }
}
