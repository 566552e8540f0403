package org.gridpact.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gridpact.io.text.Faults;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.TextFile;
import org.gridpact.io.text.Words;

/** One sheet of an xlsx file. Cells become the text that a clean CSV file would hold. */
final class Workbook extends Sheet {
  private static final long PART_CHARACTERS = 32L << 20;
  private static final int MOST_STRINGS = 1_100_000;
  private static final int MOST_COLUMNS = 16_384;

  /** Reads one part of the archive. */
  private interface PartReader {
    void read(XMLStreamReader xml, Metered text) throws XMLStreamException;
  }

  private final Path path;
  private final Map<String, String> relationBySheet = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final String sheet;
  private final String part;
  private boolean from1904;

  Workbook(Path path, String name, Dialect dialect) {
    super(name, dialect);
    this.path = path;
    read("xl/workbook.xml", PART_CHARACTERS / 32, (xml, text) -> sheets(xml));
    if (relationBySheet.isEmpty()) {
      throw Faults.of(
          place(0, ""),
          "This is an archive, but no xlsx workbook.",
          "Unpack it, or save it as .xlsx or CSV.");
    }
    Map<String, String> partByRelation = new HashMap<>();
    read(
        "xl/_rels/workbook.xml.rels",
        PART_CHARACTERS / 32,
        (xml, text) -> {
          while (next(xml)) {
            String target = attribute(xml, "Target");
            partByRelation.put(
                attribute(xml, "Id"),
                target.startsWith("/") ? target.substring(1) : "xl/" + target);
          }
        });
    sheet = dialect.sheet().isEmpty() ? firstWithData(partByRelation) : named(dialect.sheet());
    part = partByRelation.getOrDefault(relationBySheet.get(sheet), "");
    read("xl/sharedStrings.xml", Limits.ROW_CHARACTERS, this::sharedStrings);
    read("xl/styles.xml", PART_CHARACTERS / 4, (xml, text) -> styles(xml));
  }

  private String named(String asked) {
    return relationBySheet.keySet().stream()
        .filter(title -> title.strip().equalsIgnoreCase(asked.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                Faults.of(
                    place(0, ""),
                    "There is no sheet " + Words.quote(asked) + ".",
                    Words.suggest(asked, relationBySheet.keySet(), "sheets")));
  }

  /** The first sheet that is not, by its size beside the largest, a mere cover. */
  private String firstWithData(Map<String, String> partByRelation) {
    Map<String, Long> sizes = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      relationBySheet.forEach(
          (title, relation) -> {
            ZipEntry entry = zip.getEntry(partByRelation.getOrDefault(relation, ""));
            sizes.put(title, entry == null ? 0 : Math.max(0, entry.getSize()));
          });
    } catch (IOException e) {
      throw TextFile.unreadable(path, name(), e);
    }
    long largest = Collections.max(sizes.values());
    return sizes.entrySet().stream()
        .filter(size -> size.getValue() >= largest / 3)
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  private void read(String entryName, long allowance, PartReader reader) {
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      ZipEntry entry = zip.getEntry(entryName);
      if (entry == null) {
        return;
      }
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      factory.setProperty("jdk.xml.maxElementDepth", Limits.NESTING);
      BufferedReader in =
          new BufferedReader(
              new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8));
      in.mark(1);
      if (in.read() != '\uFEFF') {
        in.reset();
      }
      Metered text = new Metered(in, allowance);
      reader.read(factory.createXMLStreamReader(text), text);
    } catch (Metered.Spent e) {
      throw Faults.of(
          place(0, ""),
          "The workbook unpacks to more than is taken, in " + Words.plain(entryName) + ".",
          "Save the sheet as CSV.");
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw Faults.of(
          place(0, ""), "The workbook is damaged.", "Export it again, or save it as CSV.");
    }
  }

  /** Moves to the next start tag; false at the end. */
  private static boolean next(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private void sheets(XMLStreamReader xml) throws XMLStreamException {
    while (next(xml)) {
      if (xml.getLocalName().equals("workbookPr")) {
        from1904 = Set.of("1", "true").contains(attribute(xml, "date1904"));
      } else if (xml.getLocalName().equals("sheet") && !attribute(xml, "state").endsWith("idden")) {
        relationBySheet.put(attribute(xml, "name"), attribute(xml, "id"));
      }
    }
  }

  private void sharedStrings(XMLStreamReader xml, Metered text) throws XMLStreamException {
    while (next(xml)) {
      if (xml.getLocalName().equals("si")) {
        strings.add(content(xml));
        text.renew();
        if (strings.size() > MOST_STRINGS || text.total() > 2 * PART_CHARACTERS) {
          throw new Metered.Spent();
        }
      }
    }
  }

  /** The text and values inside the current element, without formulas and phonetic guides. */
  private static String content(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        String tag = xml.getLocalName();
        phonetic |= tag.equals("rPh");
        if (!phonetic && (tag.equals("t") || tag.equals("v"))) {
          text.append(xml.getElementText());
        } else {
          depth++;
        }
      }
    }
    return text.toString();
  }

  private void styles(XMLStreamReader xml) throws XMLStreamException {
    Set<Integer> dateFormats =
        new HashSet<>(List.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47));
    int style = -1;
    while (next(xml)) {
      String tag = xml.getLocalName();
      if (tag.equals("numFmt") && showsDate(attribute(xml, "formatCode"))) {
        dateFormats.add(Integer.valueOf(attribute(xml, "numFmtId")));
      } else if (tag.equals("cellXfs")) {
        style = 0;
      } else if (tag.equals("xf") && style >= 0) {
        dateStyles.set(
            style++, dateFormats.contains(Integer.valueOf("0" + attribute(xml, "numFmtId"))));
      }
    }
  }

  /** Whether a number format has date or time letters outside its literal parts. */
  private static boolean showsDate(String code) {
    char closing = 0;
    for (int i = 0; i < code.length(); i++) {
      char c = Character.toLowerCase(code.charAt(i));
      if (closing != 0) {
        closing = c == closing ? 0 : closing;
      } else if (c == '"' || c == '[') {
        closing = c == '[' ? ']' : c;
      } else if (c == '\\' || c == '_' || c == '*') {
        i++;
      } else if (c == '0' || c == '#') {
        return false;
      } else if ("ymdh".indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void stream(Predicate<Row> visitor) {
    read(
        part,
        4L * Limits.ROW_CHARACTERS,
        (xml, text) -> {
          List<String> cells = new ArrayList<>();
          int line = 0;
          for (boolean more = true; more; ) {
            more = next(xml);
            if (!more || xml.getLocalName().equals("row")) {
              Row row = Row.of(line, cells.toArray(new String[0]));
              if (row != null && !visitor.test(row)) {
                return;
              }
              cells.clear();
              text.renew();
              line = Math.max(line + 1, more ? Integer.parseInt("0" + attribute(xml, "r")) : 0);
              checkRows(line);
              if (text.total() > Limits.DATA_BYTES) {
                throw new Metered.Spent();
              }
            } else if (xml.getLocalName().equals("c")) {
              for (int column = column(attribute(xml, "r")); cells.size() < column; ) {
                cells.add("");
              }
              cells.add(cell(xml));
            }
          }
        });
  }

  /** The column of a reference such as AB12, from 0; -1 if there is none. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
      column = Math.min(MOST_COLUMNS, column * 26 + reference.charAt(i) - 'A' + 1);
    }
    return column - 1;
  }

  private String cell(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    int style = Integer.parseInt("0" + attribute(xml, "s"));
    String value = content(xml);
    if (value.isEmpty()) {
      return value;
    } else if (type.equals("s")) {
      return strings.get(Integer.parseInt(value.strip()));
    } else if (!type.isEmpty() && !type.equals("n")) {
      return value;
    } else if (dateStyles.get(style)) {
      return date(Double.parseDouble(value));
    }
    // With a fourth decimal, nobody can take the point for a thousands mark.
    int point = value.indexOf('.');
    return point >= 0
            && point == value.length() - 4
            && value.indexOf('E') < 0
            && value.indexOf('e') < 0
        ? value + "0"
        : value;
  }

  private String date(double days) {
    if (!(days >= 0 && days < 400_000)) {
      return Double.toString(days);
    }
    long seconds = Math.round(days * 86_400);
    if (seconds <= 86_400) {
      return seconds == 86_400 ? "24:00" : LocalTime.ofSecondOfDay(seconds).toString();
    }
    LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    return origin.atStartOfDay().plusSeconds(seconds).toString();
  }

  @Override
  public String describe() {
    return "the sheet "
        + Words.quote(sheet)
        + " of a workbook"
        + (relationBySheet.size() > 1
            ? " (\"sheet\" chooses among " + Words.list(relationBySheet.keySet()) + ")"
            : "");
  }

  @Override
  public boolean commaSeparated() {
    return false;
  }
}
