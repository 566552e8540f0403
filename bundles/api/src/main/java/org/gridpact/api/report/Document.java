package org.gridpact.api.report;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A study's findings, for a terminal or a page. All text in it is plain text. */
public record Document(String title, List<Block> blocks) {
  /** A part of a document. */
  public sealed interface Block permits Text, Table, Chart {}

  /** A paragraph, under a heading unless that is empty. */
  public record Text(String heading, String text) implements Block {}

  /** Cells that are ready to show. */
  public record Table(String title, List<String> header, List<List<String>> rows)
      implements Block {}

  /**
   * A chart. Axis labels carry their units.
   *
   * @param zone if set, x values are epoch seconds, shown in this zone
   */
  public record Chart(
      String title, String xLabel, String yLabel, @Nullable ZoneId zone, List<Trace> traces)
      implements Block {}

  /**
   * One series of a chart. NaN is a gap.
   *
   * @param yHigh the upper edge of a band; empty for other styles
   */
  public record Trace(String label, Style style, double[] x, double[] y, double[] yHigh) {}

  /** How a trace is drawn. */
  public enum Style {
    LINE,
    POINTS,
    BAND
  }
}
