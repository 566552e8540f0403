package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gridpact.api.InputException;
import org.gridpact.api.Settings;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.DataReader;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.model.Case;
import org.junit.jupiter.api.io.TempDir;

/** A folder of files, and cases that read them. JSON is written with single quotes here. */
abstract class InFolder {
  static final CaseReader READER = new CaseReaderService();
  static final DataReader DATA = new DataReaderService();

  /** A case with a value of every kind. Its files come from {@link #writeFullFiles}. */
  static final String FULL =
      """
      {'$schema': './case.schema.json', 'format': 1, 'name': 'all', 'description': 'Ünï "x"', 'currency': 'EUR',
       'horizon': {'start': '2024-03-05T00:00', 'zone': 'Europe/Berlin', 'step': 'PT1H', 'periods': 2},
       'shared': {'tariff': [0.1, 0.30000000000000004]},
       'sites': [
        {'id': 1, 'imbalance': {'shortagePrice': [1, 2]}, 'network': {'lines': {'file': 'lines.csv'}}, 'assets': [
          {'id': 'a', 'type': 'thing', 'bus': 2, 'powerKw': {'file': 'past.csv', 'column': 'actual', 'scale': 2}, 'price': {'shared': 'tariff'},
           'count': 3, 'error': {'samples': {'file': 'samples.csv', 'relative': true}}},
          {'id': 'b', 'type': 'thing', 'maxKw': {'daily': [500, 600]}, 'fixed': true,
           'powerKw': {'forecaster': 'seasonal', 'history': {'file': 'past.csv', 'column': 'actual'}},
           'error': {'samples': {'file': 'samples.csv', 'relative': true}, 'history': {'file': 'past.csv', 'forecast': 'sun', 'actual': 'actual', 'days': 2}}},
          {'id': 'c', 'type': 'thing', 'powerKw': {'history': {'connector': 'ems', 'channel': 'load'}}, 'error': {'samples': [[1, 2]]}}]},
        {'id': 'far', 'remote': true}],
       'links': [{'id': 'cable', 'from': 1, 'fromBus': 2, 'to': 'far', 'toBus': 'x', 'maxKw': [50, 60]}],
       'strategy': {'hedge': 'margin', 'uncertainty': {'type': 'gamma', 'gamma': {'load': [1, 2]}}}}
      """
          .replace("\"", "\\\"")
          .replace('\'', '"');

  @TempDir Path folder;

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void writeFullFiles() {
    write("lines.csv", "from,to,r_ohm,max_amps\n1,2,0.5,\n2,3,0.25,100\n");
    write("samples.csv", "p1,p2\n0.1,-0.2\n0,0.3\n");
    write(
        "past.csv",
        "time,actual,sun_forecast\n"
            + hours("2024-03-02T00:00", 80, i -> (i == 5 ? "" : i) + "," + i / 2));
  }

  /** Hourly rows from a time in Berlin, with offsets. */
  static String hours(String from, int count, IntFunction<Object> cells) {
    ZonedDateTime start = LocalDateTime.parse(from).atZone(ZoneId.of("Europe/Berlin"));
    return IntStream.range(0, count)
        .mapToObj(i -> start.plusHours(i).toOffsetDateTime() + "," + cells.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  CaseFile open(String json) {
    return READER.open(write("case.json", json.replace('\'', '"')));
  }

  Case read(String json) {
    return open(json).read(Fakes.ALL, ReadOptions.DEFAULT);
  }

  /** A case of one thing with these keys. The start may be null. */
  static String one(String start, String step, int periods, String keys) {
    return "{'horizon': {"
        + (start == null ? "" : "'start': '" + start + "', ")
        + "'zone': 'Europe/Berlin', 'step': '"
        + step
        + "', 'periods': "
        + periods
        + "}, 'sites': [{'id': 's', 'assets': [{'id': 'a', 'type': 'thing', "
        + keys
        + "}]}]}";
  }

  static Settings thing(Case problem) {
    return problem.sites().get(0).assets().get(0).settings();
  }

  /** The case whose power is a column of data.csv, with these further keys of the series. */
  Case withPower(String csv, String start, String step, int periods, String keys) {
    if (csv != null) {
      write("data.csv", csv);
    }
    return read(
        one(
            start,
            step,
            periods,
            "'powerKw': {'file': 'data.csv'" + (keys.isEmpty() ? "" : ", " + keys) + "}"));
  }

  double[] power(String csv, String start, String step, int periods, String keys) {
    return thing(withPower(csv, start, step, periods, keys)).series("powerKw");
  }

  double[] price(String csv, String start, String step, int periods, String keys) {
    write("data.csv", csv);
    return thing(
            read(
                one(
                    start,
                    step,
                    periods,
                    "'powerKw': 1, 'price': {'file': 'data.csv'"
                        + (keys.isEmpty() ? "" : ", " + keys)
                        + "}")))
        .series("price");
  }

  static void refused(Runnable reading, String... mentions) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(mentions);
  }

  static void near(double[] found, double... expected) {
    assertThat(found).containsExactly(expected, within(1e-9));
  }

  /** A workbook with these parts, given as names and XML in turn. */
  static byte[] zip(String... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < parts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(parts[i]));
        zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A workbook with a cover and a sheet of these rows. Style 1 is a date, and string 0 "time". */
  static byte[] workbook(String rows) {
    return zip(
        "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Cover' r:id='c'/><sheet name='Export' r:id='e'/></sheets></workbook>",
        "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='c' Target='c.xml'/><Relationship Id='e' Target='/xl/e.xml'/></Relationships>",
        "xl/sharedStrings.xml", "<sst><si><r><t>ti</t></r><r><t>me</t></r></si></sst>",
        "xl/styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy\\ hh:mm'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
        "xl/c.xml", "<worksheet/>",
        "xl/e.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }
}
