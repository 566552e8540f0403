package org.gridpact.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridpact.api.Setting;
import org.gridpact.api.Unit;

/** Writes a provider's settings for a terminal. */
final class SettingsHelp {
  private static final int WIDTH = 100;

  private SettingsHelp() {}

  /** The names alone, with their defaults. */
  static String brief(List<Setting> settings, int indent) {
    List<String> names = new ArrayList<>();
    for (Setting setting : settings) {
      String fallback = setting.fallback().map(value -> "=" + text(value)).orElse("");
      names.add(setting.name() + (setting.isRequired() ? "*" : fallback));
    }
    return wrap("(" + String.join(", ", names) + ")", indent, indent + 1);
  }

  /** Each setting with its kind, unit, range, default and meaning; nested ones below it. */
  static String full(List<Setting> settings, int indent) {
    List<String> lines = new ArrayList<>();
    for (Setting setting : settings) {
      String line = setting.name() + " (" + facts(setting) + "): " + setting.summary();
      lines.add(wrap(line, indent, indent + 4));
      if (!setting.children().isEmpty()) {
        lines.add(full(setting.children(), indent + 2));
      }
    }
    return String.join("\n", lines);
  }

  /** Breaks text between words, with one indent for the first line and one for the rest. */
  static String wrap(String text, int first, int rest) {
    StringBuilder out = new StringBuilder(" ".repeat(first - 1));
    int lineStart = 0;
    for (String word : text.split(" ")) {
      if (out.length() - lineStart + word.length() >= WIDTH) {
        lineStart = out.append('\n').length();
        out.append(" ".repeat(rest - 1));
      }
      out.append(' ').append(word);
    }
    return out.toString();
  }

  static String facts(Setting setting) {
    List<String> facts = new ArrayList<>();
    facts.add(
        setting.choices().isEmpty()
            ? setting.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
            : String.join(" or ", setting.choices()));
    if (setting.unit() != Unit.NONE) {
      facts.add(setting.unit().symbol("money"));
    }
    Setting.Range range = setting.range();
    if (Double.isFinite(range.min())) {
      facts.add((range.minOpen() ? "above " : "at least ") + text(range.min()));
    }
    if (Double.isFinite(range.max())) {
      facts.add((range.maxOpen() ? "below " : "at most ") + text(range.max()));
    }
    if (setting.isRequired()) {
      facts.add("required");
    }
    setting.fallback().ifPresent(value -> facts.add("default " + text(value)));
    return String.join(", ", facts);
  }

  private static String text(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "unlimited";
    }
    return value.toString();
  }
}
