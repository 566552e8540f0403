package org.gridpact.it.trading;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.gridpact.api.Description;
import org.gridpact.api.coordination.Transport;

/** A transport in memory, whose messages a test may lose, change or multiply on their way. */
final class Post implements Transport {
  /** Decides what arrives in place of a message. */
  interface Carrier {
    List<Message> carry(Message message);
  }

  private final BlockingQueue<Message> coordinatorInbox = new LinkedBlockingQueue<>();
  private final Map<String, BlockingQueue<Message>> inboxes = new ConcurrentHashMap<>();
  private final Carrier carrier;

  Post(Carrier carrier) {
    this.carrier = carrier;
  }

  static boolean is(Message message, String type) {
    return message.text().contains("\"type\":\"" + type + "\"");
  }

  @Override
  public Description describe() {
    return Description.of("Carries messages in memory.");
  }

  @Override
  public Line coordinator(String market) {
    return line(coordinatorInbox, this::inbox);
  }

  @Override
  public Line site(String market, String site) {
    return line(inbox(site), from -> coordinatorInbox);
  }

  private BlockingQueue<Message> inbox(String site) {
    return inboxes.computeIfAbsent(site, id -> new LinkedBlockingQueue<>());
  }

  private Line line(
      BlockingQueue<Message> inbox, Function<String, BlockingQueue<Message>> destination) {
    return new Line() {
      @Override
      public void send(Message message) {
        synchronized (carrier) {
          carrier
              .carry(message)
              .forEach(arriving -> destination.apply(arriving.site()).add(arriving));
        }
      }

      @Override
      public Optional<Message> receive(Duration wait) {
        try {
          return Optional.ofNullable(inbox.poll(wait.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          return Optional.empty();
        }
      }

      @Override
      public Duration patience() {
        return Duration.ofSeconds(2);
      }

      @Override
      public Optional<String> problem() {
        return Optional.empty();
      }

      @Override
      public void close() {}
    };
  }
}
