package org.gridpact.web.routes;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.gridpact.api.runtime.Event;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;

/** Server-sent events. Publishing never waits: a client that falls behind is cut off. */
final class EventStreams {
  private static final int MOST_CLIENTS = 64;
  private static final int BACKLOG = 1024;
  private static final int HEARTBEAT_SECONDS = 5;
  private static final String END = "";

  private final Set<BlockingQueue<String>> clients = new HashSet<>();
  private boolean closed;

  void publish(Event event) {
    publish(
        Json.word(event.kind()),
        Json.object("time", event.time(), "text", event.text(), "figures", event.figures()));
  }

  synchronized void publish(String kind, JsonObject data) {
    if (clients.isEmpty()) {
      return;
    }
    String message = "event: " + kind + "\ndata: " + data + "\n\n";
    for (BlockingQueue<String> client : List.copyOf(clients)) {
      if (!client.offer(message)) {
        end(client);
      }
    }
  }

  /** Holds the caller's thread until the client leaves, which a heartbeat finds out. */
  void stream(Call call) throws IOException {
    BlockingQueue<String> queue = join();
    try {
      call.response().setContentType("text/event-stream;charset=utf-8");
      call.response().setHeader("X-Accel-Buffering", "no");
      OutputStream out = call.response().getOutputStream();
      String message = ": open\n\n";
      while (!message.equals(END)) {
        out.write(message.getBytes(StandardCharsets.UTF_8));
        out.flush();
        message =
            Objects.requireNonNullElse(
                queue.poll(HEARTBEAT_SECONDS, TimeUnit.SECONDS), ": alive\n\n");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      end(queue);
    }
  }

  private synchronized BlockingQueue<String> join() {
    if (closed || clients.size() >= MOST_CLIENTS) {
      throw new Problem(
          429, "At most " + MOST_CLIENTS + " event streams may be open. Close one, or try later.");
    }
    BlockingQueue<String> queue = new ArrayBlockingQueue<>(BACKLOG);
    clients.add(queue);
    return queue;
  }

  private synchronized void end(BlockingQueue<String> client) {
    clients.remove(client);
    client.clear();
    client.add(END);
  }

  synchronized void close() {
    closed = true;
    List.copyOf(clients).forEach(this::end);
  }
}
