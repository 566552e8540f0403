package org.gridpact.api.model;

import java.util.List;
import org.gridpact.api.Horizon;

/**
 * Everything that one run plans. It names providers and holds none of them.
 *
 * @param warnings what reading it brought up; they are passed on to the plan
 */
public record Case(
    String name,
    String description,
    String currency,
    Horizon horizon,
    List<Site> sites,
    List<Link> links,
    Strategy strategy,
    List<String> warnings) {
  public Case {
    sites = List.copyOf(sites);
    links = List.copyOf(links);
    warnings = List.copyOf(warnings);
  }

  public Case withSites(List<Site> changed) {
    return new Case(name, description, currency, horizon, changed, links, strategy, warnings);
  }

  public Case withLinks(List<Link> changed) {
    return new Case(name, description, currency, horizon, sites, changed, strategy, warnings);
  }

  public Case withStrategy(Strategy changed) {
    return new Case(name, description, currency, horizon, sites, links, changed, warnings);
  }
}
