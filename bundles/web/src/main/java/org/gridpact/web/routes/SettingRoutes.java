package org.gridpact.web.routes;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.function.Function;
import org.gridpact.api.runtime.Change;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;
import org.gridpact.web.http.Router;

/** The case, the strategy, and the history of their changes. */
record SettingRoutes(Scheduler scheduler, TextGuard guard) {
  void addTo(Router router) {
    router.add("GET", "/case", this::readCase);
    router.add("PUT", "/case", this::replaceCase);
    router.add("GET", "/strategy", call -> call.send(200, Call.JSON, scheduler.strategy()));
    router.add("PUT", "/strategy", this::changeStrategy);
    router.add("GET", "/changes", this::changes);
    router.add("POST", "/changes/{id}/undo", this::undo);
  }

  private void readCase(Call call) throws IOException {
    String document =
        scheduler
            .caseDocument()
            .orElseThrow(() -> new Problem(404, "There is no case yet. PUT one here."));
    call.send(200, Call.JSON, document);
  }

  private void replaceCase(Call call) throws IOException {
    String json = call.body();
    guard.check(json, "case");
    scheduler.replaceCase(json, call.who());
    call.response().setStatus(202);
  }

  private void changeStrategy(Call call) throws IOException {
    String json = call.body();
    guard.check(json, "strategy");
    call.send(202, json(scheduler.changeStrategy(json, call.who())));
  }

  private void changes(Call call) throws IOException {
    Page page = Page.askedBy(call);
    call.send(200, Json.array(scheduler.changes(page.before(), page.limit()), SettingRoutes::json));
  }

  private void undo(Call call) throws IOException {
    if (scheduler.changes(call.id() + 1, 1).stream()
        .noneMatch(change -> change.id() == call.id())) {
      throw new Problem(404, "Change " + call.id() + " is not in the store.");
    }
    call.send(202, json(scheduler.undo(call.id(), call.who())));
  }

  private static JsonObject json(Change change) {
    Function<String, Object> read =
        change.subject() == Change.Subject.CASE ? name -> name : JsonParser::parseString;
    return Json.object(
        "id",
        change.id(),
        "time",
        change.time(),
        "who",
        change.who(),
        "subject",
        change.subject(),
        "before",
        read.apply(change.before()),
        "after",
        read.apply(change.after()),
        "costBefore",
        change.costBefore(),
        "costAfter",
        change.costAfter());
  }
}
