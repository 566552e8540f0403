package org.gridpact.web.http;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table of routes. In a path, {@code {id}} stands for a number. */
public final class Router {
  /** The start of every path. */
  public static final String BASE = "/api/v1";

  /** Answers a call. */
  public interface Handler {
    void handle(Call call) throws IOException;
  }

  /** A path's handlers by method, and the number in it. */
  record Match(Map<String, Handler> methods, long id) {}

  private static final Pattern ID = Pattern.compile("/(\\d{1,18})(?=/|$)");

  private final Map<String, Map<String, Handler>> paths = new HashMap<>();
  private final Map<Integer, LongAdder> answers = new ConcurrentHashMap<>();

  public void add(String method, String path, Handler handler) {
    paths.computeIfAbsent(BASE + path, unused -> new TreeMap<>()).put(method, handler);
  }

  Optional<Match> find(String path) {
    Matcher id = ID.matcher(path);
    boolean numbered = id.find();
    long number = numbered ? Long.parseLong(id.group(1)) : 0;
    return Optional.ofNullable(paths.get(numbered ? id.replaceFirst("/{id}") : path))
        .map(methods -> new Match(methods, number));
  }

  /** Every route, such as {@code GET /api/v1/plan}. */
  public Set<String> routes() {
    Set<String> routes = new TreeSet<>();
    paths.forEach(
        (path, methods) -> methods.keySet().forEach(method -> routes.add(method + " " + path)));
    return routes;
  }

  void answered(int status) {
    answers.computeIfAbsent(status, unused -> new LongAdder()).increment();
  }

  /** How many answers have had each status. */
  public Map<Integer, Number> answers() {
    return new TreeMap<>(answers);
  }
}
