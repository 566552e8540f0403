package org.gridpact.engine.agent.remote;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Place;
import org.gridpact.api.coordination.Transport;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.Agreement;
import org.gridpact.engine.agent.Workers;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Envelope;
import org.gridpact.engine.agent.protocol.Question;
import org.gridpact.engine.agent.settle.Accounts;
import org.gridpact.engine.agent.site.Desk;
import org.jspecify.annotations.Nullable;

/**
 * A site's end of one run. It joins the first run that shows the site's fresh key, and answers each
 * round once. It ends with the last decision that still stands, or else with its plan alone.
 */
public final class Participation {
  private static final Duration POLL = Duration.ofMillis(100);

  /** Longer than the coordinator's, so that a site does not leave a run that still counts on it. */
  private static final int PATIENCE_FACTOR = 2;

  private final Run run;
  private final Site site;
  private final Desk desk;
  private final Transport.Line line;
  private @Nullable String joined;
  private @Nullable Envelope question;
  private @Nullable Thread worker;
  private volatile @Nullable String reply;
  private volatile @Nullable RuntimeException failure;
  private volatile Question.@Nullable Commit decision;
  private Question.@Nullable End end;
  private long heard = System.nanoTime();
  private int rounds;
  private final AtomicLong bytes = new AtomicLong();

  private Participation(Run run, Site site, Desk desk, Transport.Line line) {
    this.run = run;
    this.site = site;
    this.desk = desk;
    this.line = line;
  }

  /**
   * Takes part for the case's one local site.
   *
   * @param wait how long to wait for a coordinator to start a run
   */
  public static Agreement run(Run run, Duration wait) {
    Site site = onlyLocalSite(run.problem());
    List<Link> links =
        run.problem().links().stream()
            .filter(l -> l.from().equals(site.id()) || l.to().equals(site.id()))
            .toList();
    try (Desk desk = new Desk(run, site, links);
        Transport.Line line = Transports.of(run).site(run.problem().name(), site.id())) {
      desk.key();
      Participation participation = new Participation(run, site, desk, line);
      try {
        participation.listen(wait);
      } finally {
        participation.awaitWorker();
      }
      return participation.outcome();
    }
  }

  private static Site onlyLocalSite(Case problem) {
    List<Site> local = problem.sites().stream().filter(site -> !site.remote()).toList();
    if (local.size() != 1) {
      throw new InputException(
          new Fault(
              local.isEmpty() ? Place.NOWHERE : local.get(1).place(),
              "An agent runs one site, and this case has " + local.size() + " that are not remote.",
              "Keep the agent's own site, and list each neighbour as {\"id\": ..., \"remote\": true}."));
    }
    return local.get(0);
  }

  private void listen(Duration wait) {
    run.control().progress("Waiting for the coordinator", Map.of());
    while (end == null && failure == null) {
      run.control().throwIfCancelled();
      if (Thread.currentThread().isInterrupted()) {
        throw new NoPlanException(NoPlanException.Reason.CANCELLED, "The run was cancelled.");
      }
      Duration patience = joined == null ? wait : line.patience().multipliedBy(PATIENCE_FACTOR);
      if (System.nanoTime() - heard > patience.toNanos() && (joined != null || !busy())) {
        return;
      }
      line.receive(POLL)
          .ifPresent(
              message ->
                  Envelope.read(message.text(), Question.class)
                      .ifPresent(envelope -> take(envelope, message.text().length())));
    }
  }

  private void take(Envelope envelope, int size) {
    if (joined != null && !joined.equals(envelope.run())) {
      return;
    }
    bytes.addAndGet(size);
    Question<?> asked = (Question<?>) envelope.body();
    boolean current =
        question != null
            && question.run().equals(envelope.run())
            && question.round() == envelope.round();
    boolean newer = joined == null || question == null || envelope.round() > question.round();
    if (current) {
      hear();
      if (!(asked instanceof Question.Hold)) {
        String text = reply;
        send(
            text != null
                ? text
                : new Envelope(envelope.run(), envelope.round(), new Answer.Busy()).write());
      }
    } else if (newer && joined != null && asked instanceof Question.End last) {
      end = last;
      send(new Envelope(envelope.run(), envelope.round(), new Answer.Noted()).write());
    } else if (newer && !busy() && !(asked instanceof Question.Hold)) {
      awaitWorker();
      if (desk.accepts(asked)) {
        start(envelope, asked);
      }
    }
  }

  private void hear() {
    if (joined != null) {
      heard = System.nanoTime();
    }
  }

  private void start(Envelope envelope, Question<?> asked) {
    if (asked instanceof Question.Join) {
      joined = envelope.run();
    } else if (!(asked instanceof Question.Commit)) {
      rounds = joined == null ? 1 : rounds + 1;
      run.control().progress("Negotiating", Map.of("round", (double) rounds));
    }
    hear();
    question = envelope;
    reply = null;
    decision = null;
    worker = new Thread(() -> work(envelope, asked), "gridpact-agent");
    worker.start();
  }

  private void work(Envelope envelope, Question<?> asked) {
    Answer answer = new Answer.Refused(Answer.Why.NO_PLAN);
    try {
      answer = desk.answer(asked, envelope.round());
      if (answer instanceof Answer.Refused refused) {
        run.control().warn("The site turned the coordinator down: " + refused.why().text() + ".");
      } else if (asked instanceof Question.Commit commit) {
        decision = commit;
      }
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      String text = new Envelope(envelope.run(), envelope.round(), answer).write();
      reply = text;
      send(text);
    }
  }

  private void send(String text) {
    bytes.addAndGet(text.length());
    line.send(new Transport.Message(site.id(), text));
  }

  private boolean busy() {
    return worker != null && reply == null;
  }

  private void awaitWorker() {
    if (worker != null) {
      Workers.join(worker);
    }
  }

  private Agreement outcome() {
    RuntimeException fault = failure;
    if (fault instanceof NoPlanException || fault instanceof InputException) {
      throw fault;
    }
    if (end == null) {
      line.problem().ifPresent(run.control()::warn);
    }
    Question.Commit commit = end != null && !end.confirmed() ? null : decision;
    if (commit == null) {
      if (desk.alone().plan() == null) {
        NoPlanException why = desk.alone().explain(run, site);
        throw new NoPlanException(
            why.reason(), whyAlone() + ", and it cannot stand alone. " + why.getMessage());
      }
      run.control().warn(whyAlone() + ", so it plans alone.");
      commit = new Question.Commit(0, null, null);
    } else if (end == null) {
      run.control()
          .warn(
              "The coordinator never confirmed that the other sites have this plan. One that missed it plans alone.");
    }
    SitePlan plan = desk.plan(commit.trial());
    Map<String, SitePlan> plans = Map.of(site.id(), plan);
    Map<String, LinkPlan> links = desk.links(commit.trial());
    Map<String, Statement> statements = Map.of();
    if (commit.payments() != null) {
      links = Accounts.paid(links, commit.payments());
      statements =
          Accounts.statements(links, Map.of(site.id(), desk.baseline() - plan.cost()), plans);
    }
    // A site's plan states the gap of the whole agreement, which is all that was proven.
    double bound =
        commit.gap() == null
            ? Double.NEGATIVE_INFINITY
            : plan.cost() - Math.abs(commit.gap()) * Math.max(1, Math.abs(plan.cost()));
    return new Agreement(
        plans,
        links,
        statements,
        plan.cost(),
        bound,
        new CoordinationLog(rounds, bytes.get(), Map.of()),
        List.of());
  }

  private String whyAlone() {
    String name = "Site '" + site.id() + "'";
    if (failure != null) {
      return name + " failed to answer the coordinator (" + failure + ")";
    }
    return name
        + (joined == null
            ? " joined no coordinator in time"
            : end == null ? " lost the coordinator" : " was dropped by the coordinator");
  }
}
