package org.gridpact.connector.openems;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Calls an Edge, one request at a time over a connection that is kept alive: an Edge takes five
 * connections, and ten new ones in five seconds. The JDK's newer client is not used because before
 * Java 21 it cannot be closed, so its thread would outlive the bundle.
 */
final class Edge {
  private static final int CONNECT_MILLIS = 3000;
  private static final int LARGEST_ANSWER = 16 << 20;

  /** Each failure costs a connection, and this pause keeps new ones under the Edge's limit. */
  private static final long REST_NANOS = TimeUnit.MILLISECONDS.toNanos(1250);

  private final String url;
  private final String authorization;
  private final Duration patience;
  private long restUntilNanos = System.nanoTime();

  Edge(String url, String password, Duration patience) {
    this.url = url;
    this.patience = patience;
    // The password alone picks the role.
    authorization =
        "Basic " + Base64.getEncoder().encodeToString(("gridpact:" + password).getBytes(UTF_8));
  }

  /** A channel's value; NaN if the Edge has none. */
  double read(String channel) throws IOException {
    JsonElement answer = exchange("/rest/channel/" + channel, null, "channel " + channel);
    if (!(answer instanceof JsonObject object) || !object.has("value")) {
      throw new IOException(
          "The Edge at "
              + url
              + " gave no single value for "
              + channel
              + ". Name a readable channel.");
    }
    return number(object.get("value"));
  }

  /** A number, 1 or 0 for a flag, and NaN for anything else. */
  static double number(@Nullable JsonElement value) {
    if (value instanceof JsonPrimitive primitive && primitive.isBoolean()) {
      return primitive.getAsBoolean() ? 1 : 0;
    }
    return value instanceof JsonPrimitive primitive && primitive.isNumber()
        ? primitive.getAsDouble()
        : Double.NaN;
  }

  /** Writes a channel until the Edge's watchdog runs out; null releases it. */
  void write(String channel, @Nullable Long value) throws IOException {
    JsonObject body = new JsonObject();
    body.addProperty("value", value);
    exchange("/rest/channel/" + channel, body, "channel " + channel);
  }

  /** The result of a JSON-RPC request. */
  JsonObject call(String method, JsonObject params) throws IOException {
    JsonElement answer = exchange("/jsonrpc", request(method, params), "request " + method);
    if (answer instanceof JsonObject object && object.get("result") instanceof JsonObject result) {
      return result;
    }
    throw new IOException("The Edge at " + url + " gave no result for " + method + ".");
  }

  static JsonObject request(String method, JsonObject params) {
    JsonObject request = new JsonObject();
    request.addProperty("jsonrpc", "2.0");
    request.addProperty("id", UUID.randomUUID().toString());
    request.addProperty("method", method);
    request.add("params", params);
    return request;
  }

  private synchronized JsonElement exchange(String path, @Nullable JsonObject body, String what)
      throws IOException {
    try {
      TimeUnit.NANOSECONDS.sleep(restUntilNanos - System.nanoTime());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("The call to the Edge at " + url + " was interrupted.", e);
    }
    HttpURLConnection http =
        (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
    String problem;
    try {
      int status = send(http, body);
      String text =
          text(
              status < HttpURLConnection.HTTP_BAD_REQUEST
                  ? http.getInputStream()
                  : http.getErrorStream());
      if (status == HttpURLConnection.HTTP_OK) {
        return JsonParser.parseString(text);
      }
      problem = refusal(status, text, what);
    } catch (JsonParseException e) {
      problem = "did not answer in JSON. Check that this is its REST port.";
    } catch (IOException e) {
      problem = "cannot be reached: " + e.getMessage() + ".";
    }
    // After an error the Edge may drop the connection without saying so.
    http.disconnect();
    restUntilNanos = System.nanoTime() + REST_NANOS;
    throw new IOException("The Edge at " + url + " " + problem);
  }

  private int send(HttpURLConnection http, @Nullable JsonObject body) throws IOException {
    http.setConnectTimeout(CONNECT_MILLIS);
    http.setReadTimeout((int) patience.toMillis());
    http.setInstanceFollowRedirects(false);
    http.setRequestProperty("Authorization", authorization);
    http.setRequestProperty("Accept", "application/json");
    if (body != null) {
      http.setDoOutput(true);
      http.setRequestProperty("Content-Type", "application/json");
      try (OutputStream out = http.getOutputStream()) {
        out.write(body.toString().getBytes(UTF_8));
      }
    }
    return http.getResponseCode();
  }

  private static String text(@Nullable InputStream answer) throws IOException {
    try (InputStream in = answer == null ? InputStream.nullInputStream() : answer) {
      return new String(in.readNBytes(LARGEST_ANSWER), UTF_8);
    }
  }

  /** An error page is never quoted: it is HTML, and may echo the request. */
  private static String refusal(int status, String text, String what) {
    return switch (status) {
      case HttpURLConnection.HTTP_NOT_FOUND -> "has no " + what + ". Check the component's id.";
      case HttpURLConnection.HTTP_BAD_REQUEST -> "refused the " + what + ": " + rpcError(text);
      case HttpURLConnection.HTTP_INTERNAL_ERROR ->
          "refused the "
              + what
              + ". Check the password; writing and history need the owner's, and the read-write REST controller.";
      default -> "answered the " + what + " with status " + status + ".";
    };
  }

  private static String rpcError(String text) {
    try {
      return JsonParser.parseString(text) instanceof JsonObject answer
              && answer.get("error") instanceof JsonObject error
              && error.get("message") instanceof JsonPrimitive message
          ? message.getAsString()
          : "it gave no reason.";
    } catch (JsonParseException e) {
      return "it gave no reason.";
    }
  }
}
