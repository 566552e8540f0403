package org.gridpact.engine.agent.remote;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.coordination.Transport;
import org.gridpact.engine.Run;
import org.gridpact.engine.agent.Workers;
import org.gridpact.engine.agent.protocol.Answer;
import org.gridpact.engine.agent.protocol.Envelope;
import org.gridpact.engine.agent.protocol.Question;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's end. A thread of its own repeats every open question, and tells the sites that
 * have answered that the run goes on, however long the coordinator itself computes.
 */
public final class RemoteSites implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final long LONGEST_BEAT_NANOS = Duration.ofSeconds(2).toNanos();
  private static final int BEATS_PER_PATIENCE = 8;

  /** The last question to one site. */
  private static final class Call {
    private final Question<?> question;
    private final int round;
    private final String text;
    private final long asked = System.nanoTime();
    private long sent = asked;
    private long heard = asked;
    private @Nullable Answer answer;

    Call(Question<?> question, Envelope envelope) {
      this.question = question;
      this.round = envelope.round();
      this.text = envelope.write();
    }
  }

  private final Run run;
  private final String id = UUID.randomUUID().toString();
  private final Transport.Line line;
  private final long patienceNanos;
  private final long workNanos;
  private final Map<String, Call> calls = new HashMap<>();
  private final AtomicLong bytes = new AtomicLong();
  private final Thread pump = new Thread(this::pump, "gridpact-coordinator");
  private volatile boolean closed;

  /**
   * Connects.
   *
   * @param longestWork how long a site may stay busy with one question
   */
  public RemoteSites(Run run, Duration longestWork) {
    this.run = run;
    line = Transports.of(run).coordinator(run.problem().name());
    patienceNanos = line.patience().toNanos();
    workNanos = patienceNanos + longestWork.toNanos();
    pump.start();
  }

  /** The size of all messages so far, sent and received. */
  public long bytes() {
    return bytes.get();
  }

  public synchronized void ask(String site, Question<?> question, int round) {
    Call call = new Call(question, new Envelope(id, round, question));
    calls.put(site, call);
    send(site, call.text);
  }

  /** Waits for the answer to a site's last question; empty if it stays silent or busy too long. */
  public synchronized Optional<Answer> await(String site) {
    Call call = Objects.requireNonNull(calls.get(site));
    while (call.answer == null
        && System.nanoTime() - call.heard < patienceNanos
        && System.nanoTime() - call.asked < workNanos) {
      run.control().throwIfCancelled();
      try {
        wait(POLL.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new NoPlanException(NoPlanException.Reason.CANCELLED, "The run was cancelled.");
      }
    }
    return Optional.ofNullable(call.answer);
  }

  private void pump() {
    long next = 0;
    while (!closed) {
      line.receive(POLL).ifPresent(this::take);
      long now = System.nanoTime();
      if (next == 0 || now - next > 0) {
        repeat(now);
        next = now + POLL.toNanos();
      }
    }
  }

  private void take(Transport.Message message) {
    Envelope.read(message.text(), Answer.class)
        .filter(envelope -> envelope.run().equals(id))
        .ifPresent(envelope -> take(message, envelope.round(), (Answer) envelope.body()));
  }

  private synchronized void take(Transport.Message message, int round, Answer answer) {
    bytes.addAndGet(message.text().length());
    Call call = calls.get(message.site());
    if (call == null || call.round != round || call.answer != null) {
      return;
    }
    if (answer instanceof Answer.Busy) {
      call.heard = System.nanoTime();
    } else if (answer instanceof Answer.Refused || fits(call.question, answer)) {
      call.answer = answer;
      notifyAll();
    }
  }

  private <A extends Answer> boolean fits(Question<A> question, Answer answer) {
    return question.answerType().isInstance(answer)
        && question.fits(question.answerType().cast(answer), run.problem().horizon().periods());
  }

  private synchronized void repeat(long now) {
    long beat = Math.min(LONGEST_BEAT_NANOS, patienceNanos / BEATS_PER_PATIENCE);
    calls.forEach(
        (site, call) -> {
          boolean over = call.answer != null && call.question instanceof Question.End;
          if (now - call.sent > beat && !over) {
            call.sent = now;
            send(
                site,
                call.answer == null
                    ? call.text
                    : new Envelope(id, call.round, new Question.Hold()).write());
          }
        });
  }

  private void send(String site, String text) {
    bytes.addAndGet(text.length());
    line.send(new Transport.Message(site, text));
  }

  @Override
  public void close() {
    closed = true;
    Workers.join(pump);
    line.close();
  }
}
