package org.gridpact.engine.agent;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Envelope;
import org.gridpact.engine.agent.protocol.Question;
import org.gridpact.engine.agent.remote.RemoteSites;
import org.gridpact.engine.agent.site.Desk;
import org.gridpact.engine.solving.Optimizer;
import org.jspecify.annotations.Nullable;

/** The sites of a run, here or remote, and the putting of one question to each. */
final class Parties implements AutoCloseable {
  /** A trial takes a site up to three solves. */
  private static final int SOLVES_PER_QUESTION = 3;

  /** Ends the work on a market that has lost a site. */
  static final class Dropped extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Run run;
  private final Set<String> present = new LinkedHashSet<>();
  private final Map<String, Desk> desks = new LinkedHashMap<>();
  private final @Nullable RemoteSites remote;
  private int round;
  private long localBytes;

  Parties(Run run) {
    this.run = run;
    Map<String, List<Link>> linksAt = Market.linksAt(run.problem().links());
    for (Site site : run.problem().sites()) {
      present.add(site.id());
      if (!site.remote()) {
        desks.put(site.id(), new Desk(run, site, linksAt.getOrDefault(site.id(), List.of())));
      }
    }
    try (Optimizer optimizer = run.sideOptimizer()) {
      Duration work = optimizer.goal().timeLimit().multipliedBy(SOLVES_PER_QUESTION);
      remote = desks.size() < present.size() ? new RemoteSites(run, work) : null;
    }
  }

  /** The sites that have not been dropped, in the case's order. */
  List<String> present() {
    return List.copyOf(present);
  }

  /** The sites that run here. */
  Map<String, Desk> desks() {
    return desks;
  }

  long bytes() {
    return localBytes + (remote == null ? 0 : remote.bytes());
  }

  /** Every present site's answer, in order. Throws {@link Dropped} if one gives none. */
  <A extends Answer> List<A> ask(Function<String, Question<A>> questions) {
    int asked = present.size();
    Map<String, A> answers = askOrDrop(questions);
    if (answers.size() < asked) {
      throw new Dropped();
    }
    return List.copyOf(answers.values());
  }

  /** The answers of the sites that give one. The others are dropped. */
  <A extends Answer> Map<String, A> askOrDrop(Function<String, Question<A>> questions) {
    run.control().throwIfCancelled();
    int number = ++round;
    Map<String, Question<A>> asked = new LinkedHashMap<>();
    present.forEach(site -> asked.put(site, questions.apply(site)));
    asked.forEach(
        (site, question) -> {
          if (remote != null && !desks.containsKey(site)) {
            remote.ask(site, question, number);
          }
        });
    List<String> here = asked.keySet().stream().filter(desks::containsKey).toList();
    Iterator<Answer> local =
        Workers.map(
                here,
                site ->
                    Objects.requireNonNull(desks.get(site))
                        .answer(Objects.requireNonNull(asked.get(site)), number))
            .iterator();
    run.control().throwIfCancelled();
    Map<String, A> answers = new LinkedHashMap<>();
    asked.forEach(
        (site, question) -> {
          Answer answer;
          if (remote == null || desks.containsKey(site)) {
            answer = local.next();
            localBytes += Envelope.size(question) + Envelope.size(answer);
          } else {
            answer = remote.await(site).orElse(null);
          }
          if (question.answerType().isInstance(answer)) {
            answers.put(site, question.answerType().cast(answer));
          } else {
            drop(
                site,
                answer instanceof Answer.Refused refused
                    ? refused.why().text()
                    : "it did not answer in time");
          }
        });
    return answers;
  }

  void drop(String site, String why) {
    if (remote == null || desks.containsKey(site)) {
      throw new NoPlanException(
          NoPlanException.Reason.FAILED, "Site '" + site + "' left the run: " + why + ".");
    }
    present.remove(site);
    remote.ask(site, new Question.End(false), ++round);
    run.control()
        .warn("Site '" + site + "' was dropped, and its links carry nothing: " + why + ".");
  }

  /** Tells the remote sites that all have the decision. One that misses this keeps to it anyway. */
  void confirm() {
    if (remote != null) {
      List<String> sites = present.stream().filter(site -> !desks.containsKey(site)).toList();
      int number = ++round;
      sites.forEach(site -> remote.ask(site, new Question.End(true), number));
      sites.forEach(remote::await);
    }
  }

  @Override
  public void close() {
    desks.values().forEach(Desk::close);
    if (remote != null) {
      remote.close();
    }
  }
}
