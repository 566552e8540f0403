package org.gridpact.web.http;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Place;

/** A refusal, sent as {@code application/problem+json} (RFC 9457). */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Map<Integer, String> TITLES =
      Map.of(
          400,
          "Bad Request",
          401,
          "Unauthorized",
          403,
          "Forbidden",
          404,
          "Not Found",
          405,
          "Method Not Allowed",
          409,
          "Conflict",
          413,
          "Content Too Large",
          422,
          "Unprocessable Content",
          429,
          "Too Many Requests");

  private final int status;
  private final transient List<Fault> faults;

  public Problem(int status, String detail) {
    this(status, detail, List.of());
  }

  private Problem(int status, String detail, List<Fault> faults) {
    super(detail, null, false, false);
    this.status = status;
    this.faults = faults;
  }

  /** Tells a failure in the words that the command line uses. Our own faults go to the log. */
  public static Problem of(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof Problem problem) {
      return problem;
    } else if (failure instanceof InputException input) {
      return new Problem(400, message, input.faults());
    } else if (failure instanceof NoPlanException) {
      return new Problem(422, message);
    }
    System.getLogger(Problem.class.getName())
        .log(System.Logger.Level.ERROR, "A request failed.", failure);
    return new Problem(500, "Gridpact failed through a fault of its own. Its log has the cause.");
  }

  public int status() {
    return status;
  }

  public JsonObject json() {
    JsonObject json =
        Json.object(
            "type",
            "about:blank",
            "title",
            TITLES.getOrDefault(status, "Internal Server Error"),
            "status",
            status,
            "detail",
            getMessage());
    if (!faults.isEmpty()) {
      json.add("faults", Json.array(faults, Problem::json));
    }
    return json;
  }

  private static JsonObject json(Fault fault) {
    Place place = fault.place();
    return Json.object(
        "file",
        place.file(),
        "line",
        place.line() > 0 ? place.line() : null,
        "path",
        place.path(),
        "problem",
        fault.problem(),
        "mend",
        fault.mend());
  }
}
