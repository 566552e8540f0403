package org.gridpact.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the errors on which plans are judged. */
final class ReplayOptions {
  @Option(names = "--days", paramLabel = "N", description = "Days of fresh errors (default: 1000).")
  @Nullable Integer days;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of those (default: 1).")
  @Nullable Integer seed;

  @Option(
      names = "--hold-out",
      paramLabel = "SHARE",
      description = "Plan without this newest share of the samples, and replay those instead.")
  @Nullable Double holdOut;

  @Option(
      names = "--confidence",
      paramLabel = "SHARE",
      description = "The confidence of the CVaR that is reported (default: 0.95).")
  @Nullable Double confidence;

  Map<String, Object> settings() {
    if (holdOut != null && (days != null || seed != null)) {
      throw new InputException(
          new Fault(
              new Place("--hold-out", 0, ""),
              "Held-out errors are not drawn, so --days and --seed would do nothing.",
              "Leave out one or the other."));
    }
    Map<String, Object> given = new HashMap<>();
    Optional.ofNullable(days).ifPresent(value -> given.put("days", value));
    Optional.ofNullable(seed).ifPresent(value -> given.put("seed", value));
    Optional.ofNullable(holdOut).ifPresent(value -> given.put("holdOut", value));
    Optional.ofNullable(confidence).ifPresent(value -> given.put("confidence", value));
    return given;
  }
}
