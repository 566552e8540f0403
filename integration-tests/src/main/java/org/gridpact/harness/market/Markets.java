package org.gridpact.harness.market;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;

/** Takes a case apart into what each machine of a market knows, and puts such parts together. */
public final class Markets {
  private Markets() {}

  /** The coordinator's case: the links, with every site remote. */
  public static Case linksOnly(Case whole) {
    return whole.withSites(whole.sites().stream().map(Markets::remote).toList());
  }

  /** One site's case: itself, its links, and its neighbours as remote sites. */
  public static Case of(Case whole, String site) {
    List<Link> links =
        whole.links().stream()
            .filter(link -> link.from().equals(site) || link.to().equals(site))
            .toList();
    Set<String> ends =
        links.stream()
            .flatMap(link -> Stream.of(link.from(), link.to()))
            .collect(Collectors.toSet());
    return whole
        .withLinks(links)
        .withSites(
            whole.sites().stream()
                .filter(each -> each.id().equals(site) || ends.contains(each.id()))
                .map(each -> each.id().equals(site) ? each : remote(each))
                .toList());
  }

  /** The case of one who knew all the sites' own cases. */
  public static Case whole(List<Case> own) {
    Map<String, Link> links = new LinkedHashMap<>();
    own.stream()
        .flatMap(part -> part.links().stream())
        .forEach(link -> links.merge(link.id(), link, Markets::bothEnds));
    return own.get(0)
        .withSites(
            own.stream()
                .flatMap(part -> part.sites().stream())
                .filter(site -> !site.remote())
                .toList())
        .withLinks(List.copyOf(links.values()));
  }

  private static Link bothEnds(Link a, Link b) {
    String fromBus = a.fromBus() != null ? a.fromBus() : b.fromBus();
    String toBus = a.toBus() != null ? a.toBus() : b.toBus();
    return new Link(
        a.id(), a.from(), fromBus, a.to(), toBus, a.maxKw(), a.maxKvar(), a.feePrice(), a.place());
  }

  private static Site remote(Site site) {
    return new Site(site.id(), List.of(), null, null, true, site.place());
  }
}
