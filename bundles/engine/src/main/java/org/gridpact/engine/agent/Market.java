package org.gridpact.engine.agent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.api.coordination.LinkQuantity;
import org.gridpact.api.coordination.Terms;
import org.gridpact.api.model.Link;
import org.gridpact.engine.agent.protocol.Layout;

/** The sites that take part, the links between them, and whose quantity is which. */
final class Market {
  /** One site's quantities, and their signs into it. */
  record Seat(String site, List<String> links, int[] quantities, int[] signs) {
    double[] pick(double[] values) {
      return Arrays.stream(quantities).mapToDouble(q -> values[q]).toArray();
    }

    double[] power(double[] flow) {
      return IntStream.range(0, quantities.length)
          .mapToDouble(k -> signs[k] * flow[quantities[k]])
          .toArray();
    }
  }

  private final List<LinkQuantity> quantities;
  private final Map<String, Seat> seats = new LinkedHashMap<>();

  Market(List<Link> all, List<String> sites) {
    Set<String> present = Set.copyOf(sites);
    List<Link> open =
        all.stream()
            .filter(link -> present.contains(link.from()) && present.contains(link.to()))
            .toList();
    quantities = Layout.of(open);
    Map<String, IntStream.Builder> indexes = new HashMap<>();
    for (int q = 0; q < quantities.size(); q++) {
      indexes.computeIfAbsent(quantities.get(q).from(), site -> IntStream.builder()).add(q);
      indexes.computeIfAbsent(quantities.get(q).to(), site -> IntStream.builder()).add(q);
    }
    Map<String, List<Link>> linksAt = linksAt(open);
    for (String site : sites) {
      int[] own = indexes.getOrDefault(site, IntStream.builder()).build().toArray();
      int[] signs =
          Arrays.stream(own).map(q -> quantities.get(q).to().equals(site) ? 1 : -1).toArray();
      List<String> links = linksAt.getOrDefault(site, List.of()).stream().map(Link::id).toList();
      seats.put(site, new Seat(site, links, own, signs));
    }
  }

  static Map<String, List<Link>> linksAt(List<Link> links) {
    Map<String, List<Link>> linksAt = new HashMap<>();
    for (Link link : links) {
      linksAt.computeIfAbsent(link.from(), site -> new ArrayList<>()).add(link);
      linksAt.computeIfAbsent(link.to(), site -> new ArrayList<>()).add(link);
    }
    return linksAt;
  }

  List<LinkQuantity> quantities() {
    return quantities;
  }

  List<Seat> seats() {
    return List.copyOf(seats.values());
  }

  Seat seat(String site) {
    return Objects.requireNonNull(seats.get(site));
  }

  /** Terms of a larger market, for the quantities that are left in this one. */
  Terms inherit(Market larger, Terms terms) {
    Set<LinkQuantity> left = Set.copyOf(quantities);
    int[] kept =
        IntStream.range(0, larger.quantities.size())
            .filter(q -> left.contains(larger.quantities.get(q)))
            .toArray();
    return new Terms(
        Arrays.stream(kept).mapToDouble(q -> terms.flow()[q]).toArray(),
        Arrays.stream(kept).mapToDouble(q -> terms.price()[q]).toArray());
  }
}
