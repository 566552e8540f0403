package org.gridpact.launcher;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

/** An unpacked archive: its bundles, and what {@code conf/container.properties} says of them. */
public final class Distribution {
  private static final String FRAMEWORK_PREFIX = "framework.";

  private final Path home;
  private final Properties settings = new Properties();

  /** Reads the distribution in a folder. */
  public Distribution(Path home) throws IOException {
    this.home = home.toAbsolutePath().normalize();
    try (Reader reader = Files.newBufferedReader(home.resolve("conf/container.properties"))) {
      settings.load(reader);
    }
  }

  /** The folder that holds {@code bundles}, {@code conf} and {@code lib}. */
  public Path home() {
    return home;
  }

  /** The shipped jars that a command needs, in the order in which they start. */
  public List<Path> bundles(String command) {
    String names = settings.getProperty("bundles", "");
    String more = settings.getProperty("bundles." + command, "");
    return matching(Arrays.asList(names.concat(" ").concat(more).split(" ")));
  }

  /** The shipped jars with these names, without {@code .jar}; a final * matches any ending. */
  public List<Path> matching(List<String> names) {
    List<Path> jars = jarsIn(home.resolve("bundles"));
    Set<Path> found = new LinkedHashSet<>();
    for (String name : names) {
      for (Path jar : jars) {
        if (matches(name, jar)) {
          found.add(jar);
        }
      }
    }
    return new ArrayList<>(found);
  }

  /** Whether a jar has this name, without {@code .jar}; a final * matches any ending. */
  public static boolean matches(String name, Path jar) {
    String file = jar.getFileName().toString();
    return name.endsWith("*")
        ? file.startsWith(name.substring(0, name.length() - 1))
        : file.equals(name.concat(".jar"));
  }

  /** The properties that the framework starts with. */
  public Map<String, String> frameworkProperties() {
    Map<String, String> properties = new HashMap<>();
    for (String key : settings.stringPropertyNames()) {
      if (key.startsWith(FRAMEWORK_PREFIX)) {
        String name = key.substring(FRAMEWORK_PREFIX.length());
        properties.put(name, System.getProperty(name, settings.getProperty(key)));
      }
    }
    properties.put("gridpact.home", home.toString());
    return properties;
  }

  /** The jars in a folder, by name; none if it does not exist. */
  static List<Path> jarsIn(Path folder) {
    File[] files = folder.toFile().listFiles();
    List<Path> jars = new ArrayList<>();
    if (files != null) {
      Arrays.sort(files);
      for (File file : files) {
        if (file.getName().endsWith(".jar")) {
          jars.add(file.toPath());
        }
      }
    }
    return jars;
  }
}
