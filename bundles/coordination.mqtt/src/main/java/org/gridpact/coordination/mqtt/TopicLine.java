package org.gridpact.coordination.mqtt;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.coordination.Transport;
import org.gridpact.support.mqtt.MqttLine;

/** Messages on the topics {@code gridpact/markets/MARKET/SITE/in} and {@code out}. */
final class TopicLine implements Transport.Line {
  private static final System.Logger LOG = System.getLogger(TopicLine.class.getName());

  /** Bounds what a flood can pile up. A message beyond it is lost, and asked for again. */
  private static final long INBOX_BYTES = 256L << 20;

  private static final int OVERHEAD_BYTES = 256;

  private final Duration patience;
  private final String prefix;
  private final String writing;
  private final BlockingQueue<Transport.Message> inbox = new LinkedBlockingQueue<>();
  private final AtomicLong waiting = new AtomicLong();
  private final MqttLine line;

  /** Listens to one site's level of the topics, or with {@code +} to all. */
  TopicLine(Access access, String market, String sites, String reading, String writing) {
    this.patience = access.patience();
    this.prefix = "gridpact/markets/" + level(market) + "/";
    this.writing = writing;
    try {
      line =
          new MqttLine(access.broker(), List.of(prefix + sites + "/" + reading), null, this::take);
    } catch (IllegalArgumentException e) {
      throw new InputException(new Fault(access.place(), String.valueOf(e.getMessage()), ""));
    }
  }

  /** A name as one level of a topic, in which slashes and wildcards mean nothing. */
  static String level(String name) {
    return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  /** Nothing of ours is retained, so such a message is stale or foreign. */
  private void take(String topic, byte[] payload, boolean retained) {
    String level = topic.substring(prefix.length(), topic.lastIndexOf('/'));
    String site =
        URLDecoder.decode(level.replaceAll("%(?![0-9A-F]{2})", ""), StandardCharsets.UTF_8);
    // Only the one spelling counts, or a user named m%671 could speak for mg1.
    if (!retained && level(site).equals(level) && waiting.get() + payload.length < INBOX_BYTES) {
      Transport.Message message =
          new Transport.Message(site, new String(payload, StandardCharsets.UTF_8));
      waiting.addAndGet(message.text().length() + OVERHEAD_BYTES);
      inbox.add(message);
    }
  }

  void awaitConnected() throws IOException {
    line.awaitConnected(patience);
  }

  @Override
  public void send(Transport.Message message) {
    try {
      line.publish(
          prefix + level(message.site()) + "/" + writing,
          message.text().getBytes(StandardCharsets.UTF_8),
          false);
    } catch (IOException e) {
      LOG.log(System.Logger.Level.DEBUG, "A message is lost, and will be repeated.", e);
    }
  }

  @Override
  public Optional<Transport.Message> receive(Duration wait) {
    try {
      Optional<Transport.Message> next =
          Optional.ofNullable(inbox.poll(wait.toNanos(), TimeUnit.NANOSECONDS));
      next.ifPresent(message -> waiting.addAndGet(-message.text().length() - OVERHEAD_BYTES));
      return next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  @Override
  public Duration patience() {
    return patience;
  }

  @Override
  public Optional<String> problem() {
    try {
      line.awaitConnected(Duration.ZERO);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  @Override
  public void close() {
    line.close();
  }
}
