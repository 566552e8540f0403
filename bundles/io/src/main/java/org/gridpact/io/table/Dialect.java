package org.gridpact.io.table;

import org.gridpact.api.Settings;

/** What a user says about how a file is written. Empty text leaves it to be found out. */
public record Dialect(String decimal, String separator, String encoding, String sheet) {
  public static Dialect of(Settings options) {
    return new Dialect(
        text(options, "decimal"),
        text(options, "separator"),
        text(options, "encoding"),
        text(options, "sheet"));
  }

  /** An option, or empty text if it is not set. */
  public static String text(Settings options, String key) {
    return options.has(key) ? options.text(key) : "";
  }
}
