package org.gridpact.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gridpact.api.Setting;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A file whose columns are the keys of a setting, such as a network's lines.
 *
 * @param rows each as the object that a case would hold
 */
public record RecordTable(String name, List<Node.Members> rows, List<String> warnings) {
  public static RecordTable read(Sheet sheet, List<Setting> keys) {
    Row header = sheet.head().get(0);
    Map<Integer, Setting> columns = Map.of();
    for (Row row : sheet.head()) {
      Map<Integer, Setting> matched = columns(row, keys, sheet);
      if (matched.size() > columns.size()) {
        header = row;
        columns = matched;
      }
    }
    Faults faults = new Faults();
    for (Setting key : keys) {
      if (key.isRequired() && !columns.containsValue(key)) {
        faults.add(
            sheet.place(header.line(), ""),
            "There is no column " + Words.quote(snakeCase(key.name())) + ".",
            "Add it, or rename one of: " + Words.list(List.of(header.cells())) + ".");
      }
    }
    faults.throwIfAny();
    List<String> warnings = new ArrayList<>();
    List<String> known = keys.stream().map(key -> snakeCase(key.name())).toList();
    for (int c = 0; c < header.width() && warnings.size() < 10; c++) {
      String title = header.cell(c);
      if (!columns.containsKey(c) && !title.isEmpty()) {
        warnings.add(
            sheet.place(header.line(), "")
                + ": The column "
                + Words.quote(title)
                + " is not used."
                + Words.nearest(title, known)
                    .map(near -> " Did you mean \"" + near + "\"?")
                    .orElse(""));
      }
    }
    return new RecordTable(sheet.name(), objects(sheet, header, columns), warnings);
  }

  private static String snakeCase(String key) {
    return String.join("_", Names.words(key));
  }

  private static Map<Integer, Setting> columns(Row row, List<Setting> keys, Sheet sheet) {
    Map<Integer, Setting> columns = new TreeMap<>();
    for (int c = 0; c < row.width(); c++) {
      String title = Words.letters(row.cell(c)).replace("ω", "ohm").replace("ohms", "ohm");
      for (Setting key : keys) {
        String name = Words.letters(key.name());
        if (title.equals(name)
            || title.equals(name + Words.letters(key.unit().symbol("")).replace("ω", "ohm"))
            || title.equals(name + "bus")
            || title.equals(name + "node")) {
          if (columns.containsValue(key) && columns.size() > 1) {
            throw Faults.of(
                sheet.place(row.line(), row.cell(c)),
                "There are two columns for \"" + snakeCase(key.name()) + "\".",
                "Remove or rename one.");
          }
          columns.put(c, key);
        }
      }
    }
    return columns;
  }

  private static List<Node.Members> objects(
      Sheet sheet, Row header, Map<Integer, Setting> columns) {
    List<Row> rows = new ArrayList<>();
    int last = Collections.max(columns.keySet().isEmpty() ? Set.of(0) : columns.keySet());
    long[] size = {0};
    sheet.scan(
        header.line(),
        row -> {
          boolean note =
              row.filled() == 1 && columns.size() > 2
                  || row.isRemark()
                  || Names.isSummary(row.cell(0)) && row.cell(1).isEmpty();
          boolean units = rows.isEmpty() && row.text().chars().noneMatch(Character::isDigit);
          if (!note && !units && !Arrays.equals(row.cells(), header.cells())) {
            rows.add(row);
            size[0] += row.text().length() + 8L * row.width();
          }
          if (rows.size() > Limits.TABLE_ROWS || size[0] > Limits.CASE_BYTES / 2) {
            throw Faults.of(
                sheet.place(row.line(), ""),
                "The table is past the limit of "
                    + Words.count(Limits.TABLE_ROWS)
                    + " rows or "
                    + (Limits.CASE_BYTES >> 21)
                    + " MB.",
                "Split the site.");
          }
          return true;
        });
    NumberCell cell = new NumberCell();
    // A footer stops short of the last column, starts with a phrase and has no numbers.
    while (!rows.isEmpty()
        && rows.get(rows.size() - 1).width() <= last
        && isFooter(rows.get(rows.size() - 1), columns, cell)) {
      rows.remove(rows.size() - 1);
    }
    rows.forEach(row -> sheet.checkWidth(row, header.width()));
    DecimalMarks marks = new DecimalMarks();
    Map<Integer, NumberColumn> numbers = new HashMap<>();
    columns.forEach(
        (c, key) -> {
          if (key.kind() != Setting.Kind.TEXT) {
            NumberColumn column = new NumberColumn(sheet, header.cell(c), marks, rows.size());
            rows.forEach(row -> column.add(row.cell(c), row.line(), cell));
            numbers.put(c, column);
          }
        });
    List<Node.Members> objects = new ArrayList<>();
    for (Row row : rows) {
      Map<String, Node> members = new LinkedHashMap<>();
      columns.forEach(
          (c, key) -> {
            NumberColumn column = numbers.get(c);
            Node node =
                node(
                    key,
                    row.cell(c),
                    column == null ? Double.NaN : column.values()[objects.size()],
                    row.line());
            if (node != null) {
              members.put(key.name(), node);
            }
          });
      objects.add(new Node.Members(row.line(), members));
    }
    return objects;
  }

  private static boolean isFooter(Row row, Map<Integer, Setting> columns, NumberCell cell) {
    return (row.cell(0).contains(" ") || row.cell(0).endsWith(":"))
        && columns.entrySet().stream()
            .noneMatch(
                column ->
                    column.getValue().kind() != Setting.Kind.TEXT
                        && cell.isNumber(row.cell(column.getKey())));
  }

  private static @Nullable Node node(Setting key, String text, double number, int line) {
    if (key.kind() == Setting.Kind.TEXT) {
      // Programs that hold bus numbers as floats write 7.0.
      boolean whole =
          (text.endsWith(".0") || text.endsWith(",0"))
              && text.length() > 2
              && text.chars().filter(c -> !Character.isDigit(c)).count() == 1;
      return text.isEmpty()
          ? null
          : new Node.Text(line, whole ? text.substring(0, text.length() - 2) : text);
    } else if (Double.isNaN(number)) {
      boolean blank =
          text.length() <= 1
              || Set.of("na", "nan", "null", "none", "").contains(Words.letters(text));
      return blank ? null : new Node.Text(line, text);
    }
    return key.kind() == Setting.Kind.FLAG && (number == 0 || number == 1)
        ? new Node.Flag(line, number == 1)
        : new Node.Numeral(line, number, text);
  }
}
