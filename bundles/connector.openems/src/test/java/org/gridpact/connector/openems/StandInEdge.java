package org.gridpact.connector.openems;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** An Edge's REST controller with its quirks: silent clamping, HTML errors, a watchdog, amnesia. */
final class StandInEdge implements AutoCloseable {
  static final String PASSWORD = "owner-s3cret";
  static final double LIMIT_W = 5000;
  static final Duration WATCHDOG = Duration.ofSeconds(60);

  final Map<String, Double> channels = Collections.synchronizedMap(new HashMap<>());
  final List<String> writes = new CopyOnWriteArrayList<>();

  /** When each connection was first seen, by its port. */
  final Map<Integer, Long> connections = new ConcurrentHashMap<>();

  volatile Duration ahead = Duration.ZERO;
  private volatile Double setPointW;
  private volatile Instant writtenAt;
  private volatile JsonArray schedule = new JsonArray();
  private HttpServer server;
  private int port;

  StandInEdge() throws IOException {
    channels.putAll(
        Map.of(
            "ess0/Soc", 50.0,
            "ess0/ActivePower", 0.0,
            "_sum/GridActivePower", 3000.0,
            "_sum/ConsumptionActivePower", 4000.0,
            "_sum/ProductionActivePower", 1000.0));
    start();
  }

  private void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    port = server.getAddress().getPort();
    server.createContext("/", this::handle);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + port;
  }

  Instant now() {
    return Instant.now().plus(ahead);
  }

  void restart() throws IOException {
    close();
    setPointW = null;
    schedule = new JsonArray();
    start();
  }

  OptionalDouble batteryKw() {
    Double watts = setPointW;
    return watts == null || now().isAfter(writtenAt.plus(WATCHDOG))
        ? OptionalDouble.empty()
        : OptionalDouble.of(watts / 1000);
  }

  OptionalDouble gridKw() {
    return schedule.asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(
            entry -> {
              long since = now().getEpochSecond() - entry.get("startTimestamp").getAsLong();
              return since >= 0 && since <= entry.get("duration").getAsLong();
            })
        .mapToDouble(entry -> entry.get("activePowerSetPoint").getAsInt() / 1000.0)
        .findFirst();
  }

  private void handle(HttpExchange exchange) throws IOException {
    connections.putIfAbsent(exchange.getRemoteAddress().getPort(), System.nanoTime());
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String header = exchange.getRequestHeaders().getFirst("Authorization");
    String credentials = new String(Base64.getDecoder().decode(header.substring(6)), UTF_8);
    String path = exchange.getRequestURI().getPath();
    String channel = path.replaceFirst("^/rest/channel/", "");
    if (!credentials.endsWith(":" + PASSWORD)) {
      answer(exchange, 500, "<html>Authentication failed for " + credentials + "</html>");
    } else if (path.equals("/jsonrpc")) {
      rpc(exchange, JsonParser.parseString(body).getAsJsonObject());
    } else if (exchange.getRequestMethod().equals("POST")) {
      write(exchange, channel, JsonParser.parseString(body).getAsJsonObject().get("value"));
    } else if (channels.containsKey(channel)) {
      answer(
          exchange,
          200,
          "{\"address\":\"" + channel + "\",\"value\":" + channels.get(channel) + "}");
    } else {
      answer(exchange, 404, "<html>Not found</html>");
    }
  }

  private void write(HttpExchange exchange, String channel, JsonElement value) throws IOException {
    writes.add(channel + "=" + value);
    if (!channel.equals("ess0/SetActivePowerEquals")) {
      answer(exchange, 500, "<html>Not a write channel</html>");
      return;
    }
    writtenAt = now();
    setPointW =
        value.isJsonNull()
            ? null
            : Double.valueOf(Math.max(-LIMIT_W, Math.min(LIMIT_W, value.getAsInt())));
    channels.put("ess0/ActivePower", setPointW == null ? 0 : setPointW);
    answer(exchange, 200, "{}");
  }

  private void rpc(HttpExchange exchange, JsonObject request) throws IOException {
    JsonObject params = request.getAsJsonObject("params");
    if (request.get("method").getAsString().equals("queryHistoricTimeseriesData")) {
      answer(exchange, 200, "{\"result\":" + history(params) + "}");
    } else if (params.get("componentId").getAsString().equals("ctrlBalancingSchedule0")) {
      schedule =
          params.getAsJsonObject("payload").getAsJsonObject("params").getAsJsonArray("schedule");
      writes.add(schedule.toString());
      answer(exchange, 200, "{\"result\":{}}");
    } else {
      answer(
          exchange,
          400,
          "{\"error\":{\"code\":2000,\"message\":\"No such component\",\"data\":[]}}");
    }
  }

  /** Whole days. A row's value in W is its minute of the day; 03:00 to 04:00 is missing. */
  private static JsonObject history(JsonObject params) {
    ZoneId zone = ZoneId.of(params.get("timezone").getAsString());
    ZonedDateTime time = LocalDate.parse(params.get("fromDate").getAsString()).atStartOfDay(zone);
    ZonedDateTime end =
        LocalDate.parse(params.get("toDate").getAsString()).plusDays(1).atStartOfDay(zone);
    int minutes = params.getAsJsonObject("resolution").get("value").getAsInt();
    JsonArray times = new JsonArray();
    JsonArray values = new JsonArray();
    for (; time.isBefore(end); time = time.plusMinutes(minutes)) {
      times.add(time.toInstant().toString());
      values.add(
          time.getHour() == 3 ? null : Integer.valueOf(60 * time.getHour() + time.getMinute()));
    }
    JsonObject data = new JsonObject();
    data.add(params.getAsJsonArray("channels").get(0).getAsString(), values);
    JsonObject result = new JsonObject();
    result.add("timestamps", times);
    result.add("data", data);
    return result;
  }

  private static void answer(HttpExchange exchange, int status, String text) throws IOException {
    if (status == 500) {
      exchange.getResponseHeaders().set("Connection", "close");
    }
    byte[] bytes = text.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(bytes);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
