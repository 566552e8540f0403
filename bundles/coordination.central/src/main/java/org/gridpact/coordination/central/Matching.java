package org.gridpact.coordination.central;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridpact.api.coordination.LinkQuantity;

/** Sends as much of one period's surpluses to its shortages as the links carry, nearest first. */
final class Matching {
  private static final double NOTHING_KW = 1e-9;
  private static final int UNREACHED = -2;
  private static final int SOURCE = -1;

  private final List<LinkQuantity> links;
  private final double[] spareKw;
  private final double[] flow;

  /** Arc 2k runs along link k, and arc 2k + 1 against it. */
  private final int[] tail;

  private final List<List<Integer>> arcsFrom = new ArrayList<>();

  private Matching(List<LinkQuantity> links, Map<String, Double> surplusKw) {
    this.links = links;
    Map<String, Integer> index = new HashMap<>();
    for (String site : surplusKw.keySet()) {
      index.put(site, index.size());
      arcsFrom.add(new ArrayList<>());
    }
    spareKw = surplusKw.values().stream().mapToDouble(Double::doubleValue).toArray();
    flow = new double[links.size()];
    tail = new int[2 * links.size()];
    for (int arc = 0; arc < tail.length; arc++) {
      LinkQuantity link = links.get(arc / 2);
      tail[arc] = Objects.requireNonNull(index.get(arc % 2 == 0 ? link.from() : link.to()));
      arcsFrom.get(tail[arc]).add(arc);
    }
  }

  /** A maximum flow, by shortest augmenting paths. Shortages are negative surpluses. */
  static double[] of(List<LinkQuantity> links, Map<String, Double> surplusKw) {
    Matching matching = new Matching(links, surplusKw);
    boolean sent = true;
    while (sent) {
      sent = matching.sendAlongShortestPath();
    }
    return matching.flow;
  }

  private boolean sendAlongShortestPath() {
    int[] reachedBy = new int[spareKw.length];
    Deque<Integer> queue = new ArrayDeque<>();
    for (int site = 0; site < spareKw.length; site++) {
      reachedBy[site] = spareKw[site] > NOTHING_KW ? SOURCE : UNREACHED;
      if (reachedBy[site] == SOURCE) {
        queue.add(site);
      }
    }
    while (!queue.isEmpty()) {
      int site = queue.remove();
      if (spareKw[site] < -NOTHING_KW) {
        send(site, reachedBy);
        return true;
      }
      for (int arc : arcsFrom.get(site)) {
        int head = tail[arc ^ 1];
        if (reachedBy[head] == UNREACHED && room(arc) > NOTHING_KW) {
          reachedBy[head] = arc;
          queue.add(head);
        }
      }
    }
    return false;
  }

  private void send(int buyer, int[] reachedBy) {
    double kw = -spareKw[buyer];
    int seller = buyer;
    for (; reachedBy[seller] != SOURCE; seller = tail[reachedBy[seller]]) {
      kw = Math.min(kw, room(reachedBy[seller]));
    }
    kw = Math.min(kw, spareKw[seller]);
    for (int site = buyer; site != seller; site = tail[reachedBy[site]]) {
      flow[reachedBy[site] / 2] += direction(reachedBy[site]) * kw;
    }
    spareKw[seller] -= kw;
    spareKw[buyer] += kw;
  }

  private double room(int arc) {
    return links.get(arc / 2).limit() - direction(arc) * flow[arc / 2];
  }

  private static int direction(int arc) {
    return arc % 2 == 0 ? 1 : -1;
  }
}
