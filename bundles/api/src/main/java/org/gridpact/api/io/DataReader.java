package org.gridpact.api.io;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.Unit;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.report.Document;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Service: reads users' data files outside a case, as a case would read them. Bad input throws
 * {@link InputException}. Options are the keys of a series in a case, such as {@code zone}, {@code
 * unit}, {@code scale} and {@code stamps}, with their values as text.
 */
@ProviderType
public interface DataReader {
  /**
   * One column of a file.
   *
   * @param name its whole header
   * @param zone the option, or the header's zone, or a zone that has the stamps' offsets; UTC, with
   *     a warning, if nothing tells
   */
  record Column(String name, TimeSeries series, ZoneId zone, List<String> warnings) {}

  /** The headers of the columns that hold numbers over time. */
  List<String> columns(Path file, Map<String, String> options);

  /**
   * Columns from the file's first row to its last, all on the same steps, aligned with midnight.
   *
   * @param unit what to convert to; {@link Unit#NONE} leaves values as they are
   * @param step null for the file's own
   */
  List<Column> series(
      Path file,
      List<String> columns,
      Unit unit,
      @Nullable Duration step,
      Map<String, String> options);

  /** A file with a header, one row per sample and one column per period. */
  double[][] samples(Path file, Map<String, String> options);

  /** How a file is understood, and what is in doubt. */
  Document inspect(Path file, Map<String, String> options);

  /** A MATPOWER case file as the JSON of a case. What has no counterpart goes to the control. */
  String importMatpower(Path file, Control control);
}
