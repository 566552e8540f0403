package org.gridpact.it.trading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.gridpact.api.Control;
import org.gridpact.api.coordination.Participant;
import org.gridpact.api.coordination.Transport;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.harness.market.Markets;
import org.gridpact.it.planning.Planning;

/** The plans that a coordinator and its remote sites ended with. */
record Outcome(Plan coordinator, Map<String, Plan> sites) {
  static Outcome of(Case whole, Transport transport) throws Exception {
    Map<String, Case> own = new LinkedHashMap<>();
    whole.sites().forEach(site -> own.put(site.id(), Markets.of(whole, site.id())));
    return of(Markets.linksOnly(whole), own, transport, Duration.ofSeconds(30));
  }

  /** Runs every site on a thread of its own. */
  static Outcome of(Case market, Map<String, Case> own, Transport transport, Duration wait)
      throws Exception {
    Providers providers = new With<>(Transport.class, transport);
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      Map<String, Future<Plan>> running = new LinkedHashMap<>();
      Participant participant = Planning.service(Participant.class);
      own.forEach(
          (site, problem) ->
              running.put(
                  site,
                  threads.submit(
                      () -> participant.takePart(problem, wait, providers, Control.NONE))));
      Plan agreed = Planning.service(Planner.class).plan(market, providers, Control.NONE);
      Map<String, Plan> sites = new LinkedHashMap<>();
      for (String site : own.keySet()) {
        sites.put(site, running.get(site).get(2, TimeUnit.MINUTES));
      }
      return new Outcome(agreed, sites);
    } finally {
      threads.shutdownNow();
    }
  }

  /** Each of these sites has the coordinator's flows, to the last bit, and pays what it says. */
  void assertAgreement(String... ids) {
    for (String id : ids) {
      Plan plan = sites.get(id);
      assertThat(plan.links()).isNotEmpty();
      plan.links()
          .forEach(
              (name, link) -> {
                assertThat(link.flowKw())
                    .as("%s at %s", name, id)
                    .containsExactly(coordinator.links().get(name).flowKw());
                assertThat(link.flowKvar())
                    .containsExactly(coordinator.links().get(name).flowKvar());
              });
      if (!plan.settlement().isEmpty()) {
        assertThat(plan.settlement().get(id).payment())
            .isEqualTo(coordinator.settlement().get(id).payment());
      }
    }
  }

  double cost() {
    return sites.values().stream().mapToDouble(Plan::objective).sum();
  }
}
