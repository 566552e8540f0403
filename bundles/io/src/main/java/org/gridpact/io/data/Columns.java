package org.gridpact.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.InputException;
import org.gridpact.io.stamps.Layout;
import org.gridpact.io.table.Names;
import org.gridpact.io.table.NumberCell;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** The columns of a table of values over time: which hold numbers, and which name registers. */
final class Columns {
  private static final Set<String> VALUE_NAMES =
      Set.of(
          "state",
          "value",
          "wert",
          "messwert",
          "reading",
          "quantity",
          "usage",
          "consumption",
          "verbrauch");
  private static final int MOST_REGISTERS = 2000;

  /** A column, and the register whose rows are read; empty for all rows. */
  record Selection(int column, String register) {}

  private final Layout layout;
  private final List<Integer> numeric = new ArrayList<>();
  private final List<Integer> textual = new ArrayList<>();
  private @Nullable Map<Integer, Set<String>> labels;

  Columns(Layout layout) {
    this.layout = layout;
    NumberCell cell = new NumberCell();
    for (int c = 0; c < layout.names().size(); c++) {
      int numbers = 0;
      int words = 0;
      for (int r = 0; r < layout.firstRows().size() && numbers <= 20 + words; r++) {
        String text = layout.firstRows().get(r).cell(c);
        NumberCell.Content content = cell.read(text);
        numbers += content == NumberCell.Content.NUMBER ? 1 : 0;
        words += content == NumberCell.Content.OTHER || numbers == 0 && isWord(text) ? 1 : 0;
      }
      if (!layout.tellsTime(c)) {
        (words > 4 * numbers ? textual : numeric).add(c);
      }
    }
  }

  private static boolean isWord(String text) {
    return !Set.of("", "na", "ne", "nan", "null", "none", "unavailable", "unknown")
        .contains(Words.letters(text));
  }

  Layout layout() {
    return layout;
  }

  /** The columns that hold numbers, or nothing in the first rows. */
  List<Integer> numeric() {
    return numeric;
  }

  /** The text column with one of these words in its header, or -1. */
  int titled(Set<String> words) {
    return textual.stream()
        .filter(c -> Names.hasWord(layout.name(c), words))
        .findFirst()
        .orElse(-1);
  }

  /** The texts in each text column. It takes a pass over the file. */
  Map<Integer, Set<String>> labels() {
    if (labels == null) {
      Map<Integer, Set<String>> found = new LinkedHashMap<>();
      textual.stream().limit(20).forEach(c -> found.put(c, new LinkedHashSet<>()));
      layout
          .sheet()
          .scan(
              layout.headerLine(),
              row -> {
                found.forEach(
                    (c, texts) -> {
                      String text = row.cell(c);
                      if (texts.size() < MOST_REGISTERS
                          && !text.isEmpty()
                          && text.length() <= Limits.ID_CHARACTERS
                          && !text.equals(layout.name(c))
                          && layout.hasDate(row)) {
                        texts.add(text);
                      }
                    });
                return !found.isEmpty();
              });
      labels = found;
    }
    return labels;
  }

  private List<String> registers() {
    return labels().values().stream().flatMap(Set::stream).distinct().toList();
  }

  /** Finds what the options {@code column} and {@code register} name. Either may be empty. */
  Selection select(String column, String register) {
    if (column.isEmpty()) {
      return new Selection(onlyValues(), register(register));
    }
    List<Integer> found = Names.matches(column, layout.names());
    if (found.size() == 1 && !layout.tellsTime(found.get(0))) {
      return new Selection(found.get(0), register(register));
    }
    List<Integer> usable = found.stream().filter(numeric::contains).toList();
    if (usable.size() == 1) {
      return new Selection(usable.get(0), register(register));
    } else if (usable.size() > 1) {
      throw fault(
          "The column "
              + Words.quote(column)
              + " may be any of: "
              + Words.list(usable.stream().map(layout::name).toList())
              + ".",
          "Write more of its header, or give them different headers.");
    } else if (register.isEmpty() && !Names.matches(column, registers()).isEmpty()) {
      return new Selection(onlyValues(), register(column));
    }
    List<String> known = new ArrayList<>(numericNames());
    labels().values().stream()
        .filter(texts -> texts.size() > 1 || layout.listsChanges())
        .forEach(known::addAll);
    throw fault(
        "There is no column " + Words.quote(column) + " with values.",
        known.isEmpty()
            ? "The file is read as " + layout.sheet().describe() + "."
            : Words.suggest(column, known, "columns") + encodingHint());
  }

  private String encodingHint() {
    return layout.sheet().describe().contains("windows-1252")
        ? " If they look garbled, set \"encoding\"."
        : "";
  }

  List<String> numericNames() {
    return numeric.stream().map(layout::name).toList();
  }

  /** The whole text of a register that is named by its start. */
  String register(String asked) {
    if (asked.isEmpty()) {
      return asked;
    }
    List<String> registers = registers();
    List<Integer> found = Names.matches(asked, registers);
    if (found.size() == 1) {
      return registers.get(found.get(0));
    }
    // A register that is written as a number is not among the texts.
    boolean[] occurs = {false};
    layout
        .sheet()
        .scan(
            layout.headerLine(),
            row -> {
              occurs[0] =
                  layout.hasDate(row)
                      && Arrays.stream(row.cells()).anyMatch(asked::equalsIgnoreCase);
              return !occurs[0];
            });
    if (!occurs[0]) {
      throw fault(
          Words.quote(asked)
              + " names "
              + (found.isEmpty() ? "no" : "more than one")
              + " register.",
          Words.suggest(asked, registers, "registers"));
    }
    return asked;
  }

  private int onlyValues() {
    List<Integer> filled =
        numeric.stream()
            .filter(c -> layout.firstRows().stream().anyMatch(row -> !row.cell(c).isEmpty()))
            .toList();
    List<Integer> named =
        filled.stream().filter(c -> Names.hasWord(layout.name(c), VALUE_NAMES)).toList();
    if (filled.size() == 1) {
      return filled.get(0);
    } else if (named.size() == 1
        && (layout.listsChanges()
            || labels().values().stream().anyMatch(texts -> texts.size() > 1))) {
      return named.get(0);
    }
    throw numeric.isEmpty()
        ? fault("The file has no column of numbers.", "Check its separator, or set \"separator\".")
        : fault(
            "It is not clear which column is meant.",
            "Set \"column\" to one of: "
                + Words.list(numericNames())
                + "; name a register with \"register\".");
  }

  private InputException fault(String problem, String mend) {
    return Faults.of(layout.sheet().place(layout.headerLine(), ""), problem, mend);
  }
}
