package org.gridpact.runtime.common;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.gridpact.api.InputException;
import org.gridpact.runtime.store.Store;
import org.gridpact.support.runtime.Keys;
import org.gridpact.support.runtime.Names;
import org.jspecify.annotations.Nullable;

/**
 * The scheduler's configuration.
 *
 * @param replan zero for every period, and at least every quarter of an hour
 * @param stale the age at which a measurement no longer counts
 * @param runLimit when a run that has not ended is given up
 * @param history how much of a connector's history forecasts get
 */
public record Tuning(
    @Nullable Path caseFile,
    Path dataFolder,
    Duration replan,
    Duration dispatch,
    Duration stale,
    Duration runLimit,
    Duration history,
    Store.Retention retention) {
  public static final int DISPATCH_SECONDS = 5;
  public static final int STALE_SECONDS = 60;
  public static final int RUN_LIMIT_SECONDS = 600;
  public static final int HISTORY_DAYS = 56;
  public static final int KEEP_DAYS = 35;
  public static final int KEEP_MEGABYTES = 500;

  private static final int DAY_SECONDS = 86_400;

  /** Reads the configuration, or throws {@link InputException}. */
  public static Tuning of(Map<String, ?> properties) {
    Keys keys =
        new Keys(Names.RUNTIME_PID, properties)
            .only(
                "dataFolder",
                "caseFile",
                "replanSeconds",
                "dispatchSeconds",
                "staleSeconds",
                "runLimitSeconds",
                "historyDays",
                "keepDays",
                "keepMegabytes");
    String caseFile = keys.text("caseFile", "");
    String folder = keys.required("dataFolder", "Name the folder that keeps plans and settings.");
    Duration dispatch = keys.seconds("dispatchSeconds", DISPATCH_SECONDS, 0.01, 30);
    Duration stale = keys.seconds("staleSeconds", STALE_SECONDS, 0.02, DAY_SECONDS);
    if (stale.compareTo(dispatch.multipliedBy(2)) < 0) {
      throw keys.fault(
          "staleSeconds",
          stale.toMillis() / 1000.0 + " would let measurements go stale between two cycles.",
          "Give at least twice dispatchSeconds.");
    }
    return new Tuning(
        caseFile.isEmpty() ? null : absolute(caseFile),
        absolute(folder),
        keys.seconds("replanSeconds", 0, 0, DAY_SECONDS),
        dispatch,
        stale,
        keys.seconds("runLimitSeconds", RUN_LIMIT_SECONDS, 0.1, DAY_SECONDS),
        days(keys, "historyDays", HISTORY_DAYS),
        new Store.Retention(
            days(keys, "keepDays", KEEP_DAYS),
            Math.round(1e6 * keys.number("keepMegabytes", KEEP_MEGABYTES, 1, 1e6))));
  }

  private static Duration days(Keys keys, String key, int fallback) {
    return Duration.ofSeconds(Math.round(DAY_SECONDS * keys.number(key, fallback, 1, 3660)));
  }

  private static Path absolute(String path) {
    return Path.of(path).toAbsolutePath().normalize();
  }

  /** The only folder whose files a case that was sent to the scheduler may read. */
  public Path casesFolder() {
    return dataFolder.resolve("cases");
  }
}
