package org.gridpact.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that replace parts of a case's strategy. */
public final class StrategyOptions {
  private static final String CHOICE = "TYPE";

  @Option(
      names = "--strategy",
      paramLabel = "JSON",
      description = "Strategy parts that replace the case's: a JSON object, or a file with one.")
  String strategy = "{}";

  @Option(
      names = "--hedge",
      paramLabel = CHOICE,
      description =
          "How the plan is protected. Each TYPE may be followed by :KEY=VALUE,...; see 'gridpact services'.")
  @Nullable String hedge;

  @Option(
      names = "--uncertainty",
      paramLabel = CHOICE,
      description = "The errors it is protected against, as in gamma:gamma=2.")
  @Nullable String uncertainty;

  @Option(names = "--coordinator", paramLabel = CHOICE, description = "How the sites agree.")
  @Nullable String coordinator;

  @Option(names = "--settlement", paramLabel = CHOICE, description = "How savings are split.")
  @Nullable String settlement;

  @Option(
      names = "--solver",
      paramLabel = CHOICE,
      description = "The solver, as in auto:gap=0.01,timeLimitSeconds=10.")
  @Nullable String solver;

  @Option(names = "--forecaster", paramLabel = CHOICE, description = "How powers are forecast.")
  @Nullable String forecaster;

  /** All the flags as one JSON object of strategy parts. */
  public String json() {
    return json(parts());
  }

  /** The same with one more {@code KEY=VALUE} in a part, if its flag gives that in short form. */
  Optional<String> jsonWith(String part, String setting) {
    Map<String, String> parts = parts();
    String choice = parts.get(part);
    if (choice == null || choice.strip().startsWith("{")) {
      return Optional.empty();
    }
    parts.put(part, choice + "," + setting);
    return Optional.of(json(parts));
  }

  private String json(Map<String, String> parts) {
    return StrategyText.merge(StrategyText.document(strategy, "--strategy"), parts);
  }

  private Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    add(parts, "hedge", hedge);
    add(parts, "uncertainty", uncertainty);
    add(parts, "coordinator", coordinator);
    add(parts, "settlement", settlement);
    add(parts, "solver", solver);
    add(parts, "forecaster", forecaster);
    return parts;
  }

  private static void add(Map<String, String> parts, String part, @Nullable String choice) {
    if (choice != null) {
      parts.put(part, choice);
    }
  }
}
