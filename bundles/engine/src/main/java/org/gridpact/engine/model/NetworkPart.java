package org.gridpact.engine.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gridpact.api.asset.NetworkBuilder;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Site;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Reading;

/** One site's network in a model. */
final class NetworkPart extends PartView implements NetworkBuilder {
  private final Buses buses;
  private final Outputs series;
  private final Map<String, Outputs> tables = new LinkedHashMap<>();

  NetworkPart(Workshop workshop, Site site, Choice network, Buses buses) {
    super(workshop, new Rules.Owner(site.id(), "network", network.settings()));
    this.buses = buses;
    this.series = new Outputs(workshop.horizon().periods());
  }

  @Override
  public void inject(String bus, int period, Expression kw, Expression kvar) {
    buses.addLineFlow(bus, period, kw, kvar);
  }

  @Override
  public double typicalKva(String bus) {
    return buses.typicalKva(bus);
  }

  @Override
  public void output(String name, int period, Reading value) {
    series.put(name, period, value);
  }

  @Override
  public void output(String table, String key, int period, Reading value) {
    tables.computeIfAbsent(table, name -> new Outputs(horizon().periods())).put(key, period, value);
  }

  Map<String, double[]> readSeries(double[] values) {
    return series.read(values);
  }

  Map<String, Map<String, double[]>> readTables(double[] values) {
    Map<String, Map<String, double[]>> read = new LinkedHashMap<>();
    tables.forEach((name, table) -> read.put(name, table.read(values)));
    return read;
  }
}
