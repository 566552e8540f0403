package org.gridpact.engine.agent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gridpact.api.Horizon;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.coordination.Terms;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Masks;
import org.gridpact.engine.agent.protocol.Question;
import org.gridpact.engine.agent.site.Desk;

/** The first round, in which every site plans alone, and what the coordinator keeps of it. */
final class Opening {
  private static final double FALLBACK_PRICE = 0.1;

  private final Run run;
  private final Parties parties;
  private final Map<String, Answer.Opened> answers;
  private double remoteCost;
  private Set<String> counted = Set.of();

  Opening(Run run, Parties parties) {
    this.run = run;
    this.parties = parties;
    Case problem = run.problem();
    Horizon horizon = problem.horizon();
    Map<String, List<Link>> linksAt = Market.linksAt(problem.links());
    run.control().progress("Planning each site alone", Map.of());
    answers =
        parties.askOrDrop(
            site ->
                new Question.Open(
                    problem.currency(),
                    horizon.start().toEpochSecond(),
                    horizon.step().toSeconds(),
                    horizon.periods(),
                    linksAt.getOrDefault(site, List.of()).stream()
                        .map(Question.Contract::of)
                        .toList()));
    if (answers.isEmpty()) {
      throw new NoPlanException(
          NoPlanException.Reason.TIME_LIMIT,
          "No site joined the market '"
              + problem.name()
              + "'. Start `gridpact agent` for each site, on a case with this name, horizon and links.");
    }
  }

  /** Tells the sites which links are open. The first time it also adds up their baselines. */
  void join(Market market) {
    List<String> remote =
        parties.present().stream().filter(site -> !parties.desks().containsKey(site)).toList();
    boolean summing = counted.isEmpty() && remote.size() > 1;
    Map<String, List<String>> rings = new HashMap<>();
    for (int k = 0; summing && k < remote.size(); k++) {
      String before = remote.get((k + remote.size() - 1) % remote.size());
      rings.put(
          remote.get(k),
          List.of(answer(before).key(), answer(remote.get((k + 1) % remote.size())).key()));
    }
    List<String> sites = parties.present();
    List<Answer.Joined> joined =
        parties.ask(
            site ->
                new Question.Join(
                    answer(site).key(),
                    market.seat(site).links(),
                    rings.getOrDefault(site, List.of())));
    if (summing) {
      remoteCost =
          Masks.total(
              IntStream.range(0, sites.size())
                  .filter(k -> rings.containsKey(sites.get(k)))
                  .mapToObj(k -> joined.get(k).maskedCost())
                  .toList());
      counted = Set.copyOf(remote);
    }
  }

  /** The sum of the sites' baselines, as far as it is known. */
  double baseline() {
    return remoteCost + parties.desks().values().stream().mapToDouble(Desk::baseline).sum();
  }

  /** The remote sites whose baseline is not in that sum. */
  List<String> uncounted() {
    return run.problem().sites().stream()
        .filter(Site::remote)
        .map(Site::id)
        .filter(id -> !counted.contains(id))
        .toList();
  }

  boolean standsAlone(String site) {
    return answer(site).standsAlone();
  }

  /** The median size of the sites' prices alone: a scale that shed load and spilled power miss. */
  double typicalPrice() {
    double[] sizes =
        answers.values().stream()
            .flatMapToDouble(a -> Arrays.stream(a.price()))
            .map(Math::abs)
            .sorted()
            .toArray();
    double largest = sizes[sizes.length - 1];
    double[] real =
        Arrays.stream(sizes).filter(size -> size > 1e-4 * largest && size > 1e-7).toArray();
    return real.length > 0 ? real[(real.length - 1) / 2] : FALLBACK_PRICE;
  }

  /** No flows, at prices halfway between those of each link's ends. */
  Terms start(Market market) {
    double typical = typicalPrice();
    double[] price =
        market.quantities().stream()
            .mapToDouble(
                q ->
                    q.reactive()
                        ? 0
                        : (price(q.from(), q.period(), typical)
                                + price(q.to(), q.period(), typical))
                            / 2)
            .toArray();
    return new Terms(new double[price.length], price);
  }

  private double price(String site, int period, double typical) {
    return standsAlone(site)
        ? Math.max(-4 * typical, Math.min(4 * typical, answer(site).price()[period]))
        : typical;
  }

  private Answer.Opened answer(String site) {
    return Objects.requireNonNull(answers.get(site));
  }
}
