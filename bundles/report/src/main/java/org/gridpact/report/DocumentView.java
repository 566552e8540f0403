package org.gridpact.report;

import java.io.IOException;
import java.io.Writer;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.gridpact.api.report.Document;
import org.gridpact.support.view.ViewWriter;

/** Writes a study's findings in the shape that {@code study.js} draws. */
final class DocumentView {
  private DocumentView() {}

  static void write(Document document, Writer out) throws IOException {
    ViewWriter json = new ViewWriter(out);
    json.open('{').key("title").text(document.title()).key("blocks").open('[');
    for (Document.Block block : document.blocks()) {
      json.open('{').key("kind");
      if (block instanceof Document.Text text) {
        json.text("text").key("title").text(text.heading()).key("text").text(text.text());
      } else if (block instanceof Document.Table table) {
        table(table, json.text("table"));
      } else if (block instanceof Document.Chart chart) {
        chart(chart, json.text("chart"));
      }
      json.close('}');
    }
    json.close(']').close('}').flush();
  }

  private static void table(Document.Table table, ViewWriter json) throws IOException {
    json.key("title").text(table.title()).key("header").texts(table.header());
    json.key("rows").open('[');
    for (List<String> row : table.rows()) {
      json.texts(row);
    }
    json.close(']');
  }

  private static void chart(Document.Chart chart, ViewWriter json) throws IOException {
    ZoneId zone = chart.zone();
    json.key("title").text(chart.title()).key("zone").text(zone == null ? null : zone.getId());
    json.key("xLabel").text(chart.xLabel()).key("yLabel").text(chart.yLabel());
    json.key("traces").open('[');
    for (Document.Trace trace : chart.traces()) {
      json.open('{').key("label").text(trace.label());
      json.key("style").text(trace.style().name().toLowerCase(Locale.ROOT));
      json.key("x").numbers(trace.x()).key("y").numbers(trace.y());
      json.key("yHigh").numbers(trace.yHigh()).close('}');
    }
    json.close(']');
  }
}
