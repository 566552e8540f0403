package org.gridpact.io.plans;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.SitePlan;

/**
 * Writes {@code schedule.csv}: a row for each period of each asset, link end and site. The columns
 * stay few however many sites there are, so a spreadsheet can filter and pivot it.
 */
public final class ScheduleWriter {
  private record Part(String site, String name, String type, Map<String, double[]> series) {}

  private ScheduleWriter() {}

  public static void write(Plan plan, Writer out) throws IOException {
    List<Part> parts = parts(plan);
    Set<String> columns = new LinkedHashSet<>(List.of("powerKw"));
    List<String> labels = new ArrayList<>();
    boolean ascii = true;
    for (Part part : parts) {
      columns.addAll(part.series().keySet());
      String label = "," + cell(part.site()) + "," + cell(part.name()) + "," + cell(part.type());
      ascii &= label.chars().allMatch(c -> c < 128);
      labels.add(label);
    }
    // Excel needs the mark to take the file as UTF-8; other programs are better off without it.
    StringBuilder row = new StringBuilder(ascii ? "" : "\uFEFF").append("time,site,asset,type");
    for (String column : columns) {
      row.append(',').append(cell(column));
    }
    out.append(row.append("\r\n"));
    List<String> times = PlanWriter.times(plan.horizon());
    for (int p = 0; p < parts.size(); p++) {
      for (int t = 0; t < times.size(); t++) {
        row.setLength(0);
        row.append(times.get(t)).append(labels.get(p));
        for (String column : columns) {
          double[] values = parts.get(p).series().get(column);
          number(values == null ? Double.NaN : values[t], row.append(','));
        }
        out.append(row.append("\r\n"));
      }
    }
    out.flush();
  }

  private static List<Part> parts(Plan plan) {
    Map<String, List<Part>> bySite = new LinkedHashMap<>();
    plan.sites()
        .forEach(
            (id, site) -> {
              List<Part> own = bySite.computeIfAbsent(id, key -> new ArrayList<>());
              site.assets()
                  .forEach(
                      (name, asset) -> own.add(new Part(id, name, asset.type(), asset.series())));
            });
    plan.links()
        .forEach(
            (id, link) -> {
              bySite
                  .computeIfAbsent(link.from(), key -> new ArrayList<>())
                  .add(end(link.from(), id, link, -1));
              bySite
                  .computeIfAbsent(link.to(), key -> new ArrayList<>())
                  .add(end(link.to(), id, link, 1));
            });
    List<Part> parts = new ArrayList<>();
    bySite.forEach(
        (id, own) -> {
          parts.addAll(own);
          SitePlan site = plan.sites().get(id);
          if (site != null) {
            Map<String, double[]> series = new LinkedHashMap<>(site.series());
            series.put("marginKw", site.protection().marginKw());
            parts.add(new Part(id, "", "site", series));
          }
        });
    return parts;
  }

  private static Part end(String site, String id, LinkPlan link, int sign) {
    Map<String, double[]> series = new LinkedHashMap<>();
    series.put("powerKw", Arrays.stream(link.flowKw()).map(kw -> sign * kw).toArray());
    if (Arrays.stream(link.flowKvar()).anyMatch(kvar -> kvar != 0)) {
      series.put("reactiveKvar", Arrays.stream(link.flowKvar()).map(kvar -> sign * kvar).toArray());
    }
    return new Part(site, id, "link", series);
  }

  /** Six decimals at most and no exponent, which some spreadsheets take for text. */
  private static void number(double value, StringBuilder row) {
    if (Math.abs(value) < 1e12) {
      row.append(
          BigDecimal.valueOf(Math.round(value * 1e6), 6).stripTrailingZeros().toPlainString());
    } else if (Double.isFinite(value)) {
      row.append(BigDecimal.valueOf(value).toPlainString());
    }
  }

  /**
   * A name as text. An apostrophe goes before whatever could start a formula, also after a
   * semicolon or tab, where a spreadsheet in another locale starts a cell.
   */
  private static String cell(String name) {
    StringBuilder text = new StringBuilder();
    boolean atStart = true;
    boolean quoted = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (atStart && "=+-@".indexOf(c) >= 0) {
        text.append('\'');
      }
      boolean breaks = ";\t\r\n".indexOf(c) >= 0;
      atStart = breaks || atStart && (c == '"' || Character.isSpaceChar(c));
      quoted |= breaks || c == ',' || c == '"';
      text.append(c == '"' ? "\"\"" : String.valueOf(c));
    }
    return quoted ? "\"" + text + "\"" : text.toString();
  }
}
