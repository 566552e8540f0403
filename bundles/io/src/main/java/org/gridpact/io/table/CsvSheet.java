package org.gridpact.io.table;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gridpact.api.Place;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.TextFile;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** A text file with any common separator and encoding. */
final class CsvSheet extends Sheet {
  /** In the order in which they are believed: a comma may also be a decimal mark. */
  private static final String SEPARATORS = "\t;|,";

  private static final int PROBE_CHARACTERS = 1 << 16;

  private final TextFile file;
  private final char separator;
  private final CSVFormat format;

  /** A spreadsheet that expects another separator saves each row as one quoted cell. */
  private final boolean wrapped;

  CsvSheet(Path path, String name, Dialect dialect) {
    super(name, dialect);
    file = TextFile.open(path, name, Limits.DATA_BYTES, charset(dialect.encoding(), name));
    List<String> lines = probe(file);
    char outside = choose(lines, false);
    char inside = outside == 0 ? choose(lines, true) : 0;
    wrapped = inside != 0;
    if (!dialect.separator().isEmpty()) {
      separator = stated(dialect.separator(), name);
    } else {
      separator = outside != 0 ? outside : wrapped ? inside : spaced(lines) ? ' ' : ',';
    }
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != ' ')
            .setTrailingData(true)
            .get();
  }

  private static @Nullable Charset charset(String encoding, String name) {
    try {
      return encoding.isEmpty() ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw Faults.of(
          new Place(name, 0, ""),
          "The encoding " + Words.quote(encoding) + " is unknown.",
          "Write one like UTF-8 or windows-1250.");
    }
  }

  private static char stated(String separator, String name) {
    if (separator.equals("tab") || separator.equals("\\t")) {
      return '\t';
    } else if (separator.length() > 1 || "\"\r\n".contains(separator)) {
      throw Faults.of(
          new Place(name, 0, ""),
          "The separator " + Words.quote(separator) + " cannot be used.",
          "Write one character, such as \";\", or \"tab\".");
    }
    return separator.charAt(0);
  }

  /** The first lines that look like data, since titles and notes have punctuation of their own. */
  private static List<String> probe(TextFile file) {
    char[] buffer = new char[PROBE_CHARACTERS];
    int length = 0;
    try (Reader in = file.reader()) {
      for (int count = 0;
          count >= 0 && length < buffer.length;
          count = in.read(buffer, length, buffer.length - length)) {
        length += count;
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file.path(), file.name(), e);
    }
    List<String> all = new ArrayList<>();
    List<String> data = new ArrayList<>();
    for (int from = 0, to = 0; from < length && data.size() < 100; from = ++to) {
      int digits = 0;
      for (; to < length && buffer[to] != '\n' && buffer[to] != '\r'; to++) {
        digits += Character.isDigit(buffer[to]) ? 1 : 0;
      }
      String line = new String(buffer, from, to - from);
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String bare = line.replace("\"", "");
      if (all.isEmpty()
          && bare.length() > 4
          && bare.regionMatches(true, 0, "sep=", 0, 4)
          && SEPARATORS.indexOf(bare.charAt(4)) >= 0) {
        return List.of(bare.substring(4, 5));
      }
      all.add(line);
      if (digits >= 12 || digits * 4 >= line.length()) {
        data.add(line);
      }
    }
    return data.isEmpty() ? all : data;
  }

  /** The separator that most lines have, or 0. */
  private static char choose(List<String> lines, boolean alsoQuoted) {
    for (int s = 0; s < SEPARATORS.length(); s++) {
      int having = 0;
      for (String line : lines) {
        // A tab may pad cells that another separator parts.
        boolean padding =
            s == 0
                && (line.contains(",\t") || line.contains(";\t") || line.strip().indexOf('\t') < 0)
                && line.length() > 1;
        // A bar may be part of a name, as in BZN|FR.
        boolean inName =
            SEPARATORS.charAt(s) == '|'
                && line.replace("|", "").length() > line.replace(",", "").length();
        having += !padding && !inName && has(line, SEPARATORS.charAt(s), alsoQuoted) ? 1 : 0;
      }
      if (having * 2 > lines.size() || s == SEPARATORS.length() - 1 && having > 0) {
        return SEPARATORS.charAt(s);
      }
    }
    return 0;
  }

  private static boolean has(String line, char separator, boolean alsoQuoted) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (line.charAt(i) == separator && (alsoQuoted || !quoted)) {
        return true;
      }
    }
    return false;
  }

  private static boolean spaced(List<String> lines) {
    return lines.stream().filter(line -> line.strip().contains(" ")).count() * 2 > lines.size();
  }

  @Override
  protected void stream(Predicate<Row> visitor) {
    int line = 1;
    // The parser reads ahead by one buffer.
    try (Metered in = new Metered(file.reader(), Limits.ROW_CHARACTERS + 16_384L);
        CSVParser parser = format.parse(in)) {
      for (CSVRecord record : parser) {
        in.renew();
        Row row = Row.of(line, cells(record));
        if (row != null && !visitor.test(row)) {
          return;
        }
        checkRows(line);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (Metered.Spent e) {
      throw rowTooLong(line);
    } catch (UncheckedIOException e) {
      throw Faults.of(
          place(line, ""),
          "A quote opens on this line and is never closed.",
          "Close it, or check that the file is whole.");
    } catch (IOException e) {
      throw TextFile.unreadable(file.path(), name(), e);
    }
  }

  private String[] cells(CSVRecord record) throws IOException {
    if (wrapped && record.size() == 1 && !record.get(0).isBlank()) {
      try (CSVParser inner = CSVParser.parse(record.get(0), format)) {
        return inner.iterator().next().values();
      }
    }
    return separator == ' '
        ? record.stream().filter(cell -> !cell.isEmpty()).toArray(String[]::new)
        : record.values();
  }

  @Override
  public String describe() {
    String between =
        switch (separator) {
          case '\t' -> "tabs";
          case ' ' -> "spaces";
          case ',' -> "commas";
          case ';' -> "semicolons";
          default -> "\"" + separator + "\"";
        };
    return "text in "
        + file.charset().name()
        + (file.markBytes() > 0 ? " with a byte-order mark" : "")
        + ", separated by "
        + between;
  }

  @Override
  public boolean commaSeparated() {
    return separator == ',' && !wrapped;
  }
}
