package org.gridpact.engine.agent.settle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridpact.api.plan.LinkPlan;

/** Finds the sites that a chain of used links joins. */
public final class TradingGroups {
  private TradingGroups() {}

  /** The ids of the links that carry more than the given power, group by group. */
  public static List<List<String>> of(Map<String, LinkPlan> links, double noiseKw) {
    Map<String, List<String>> linksAt = new LinkedHashMap<>();
    links.forEach(
        (id, link) -> {
          if (exceeds(link.flowKw(), noiseKw) || exceeds(link.flowKvar(), noiseKw)) {
            linksAt.computeIfAbsent(link.from(), site -> new ArrayList<>()).add(id);
            linksAt.computeIfAbsent(link.to(), site -> new ArrayList<>()).add(id);
          }
        });
    List<List<String>> groups = new ArrayList<>();
    while (!linksAt.isEmpty()) {
      Set<String> group = new LinkedHashSet<>();
      Deque<String> sites = new ArrayDeque<>(List.of(linksAt.keySet().iterator().next()));
      while (!sites.isEmpty()) {
        for (String id :
            Objects.requireNonNullElse(linksAt.remove(sites.remove()), List.<String>of())) {
          if (group.add(id)) {
            sites.addAll(sites(List.of(id), links));
          }
        }
      }
      groups.add(List.copyOf(group));
    }
    return groups;
  }

  /** The sites at the ends of some links. In a group's order, each link touches an earlier site. */
  public static List<String> sites(List<String> group, Map<String, LinkPlan> links) {
    return group.stream()
        .map(id -> Objects.requireNonNull(links.get(id)))
        .flatMap(link -> Stream.of(link.from(), link.to()))
        .distinct()
        .toList();
  }

  private static boolean exceeds(double[] flows, double limit) {
    return Arrays.stream(flows).anyMatch(flow -> Math.abs(flow) > limit);
  }
}
