package org.gridpact.web.routes;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gridpact.api.InputException;
import org.gridpact.api.model.Case;
import org.gridpact.api.runtime.Run;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;
import org.gridpact.web.http.Router;
import org.gridpact.web.routes.PlanForms.Form;

/** The active plan, and the runs before it. */
final class PlanRoutes {
  /** The active plan is written once in each form, however many clients read it. */
  private record Written(long run, Map<Form, byte[]> forms) {}

  private final Scheduler scheduler;
  private final PlanForms forms;
  private Written written = new Written(-1, Map.of());

  PlanRoutes(Scheduler scheduler, PlanForms forms) {
    this.scheduler = scheduler;
    this.forms = forms;
  }

  void addTo(Router router) {
    router.add("GET", "/plan", this::active);
    router.add("GET", "/runs", this::runs);
    router.add("POST", "/runs", this::planNow);
    router.add("GET", "/runs/{id}/plan", this::stored);
  }

  private void active(Call call) throws IOException {
    Form form = Form.askedBy(call);
    Scheduler.Planned active =
        scheduler
            .active()
            .orElseThrow(
                () ->
                    new Problem(
                        404, ("There is no plan yet. " + scheduler.status().reason()).strip()));
    String tag = "\"" + active.run().id() + "-" + active.run().started().toEpochMilli() + "\"";
    call.response().setHeader("ETag", tag);
    if (tag.equals(call.request().getHeader("If-None-Match"))) {
      call.response().setStatus(304);
      return;
    }
    Map<Form, byte[]> cache = writtenFor(active.run().id());
    byte[] body = cache.get(form);
    form.send(
        call, body != null ? body : cache.computeIfAbsent(form, unused -> render(form, active)));
  }

  private synchronized Map<Form, byte[]> writtenFor(long run) {
    if (written.run() != run) {
      written = new Written(run, new ConcurrentHashMap<>());
    }
    return written.forms();
  }

  private void stored(Call call) throws IOException {
    Form form = Form.askedBy(call);
    Scheduler.Planned planned =
        scheduler
            .plan(call.id())
            .orElseThrow(
                () ->
                    new Problem(
                        404,
                        "Run " + call.id() + " is not in the store, or ended without a plan."));
    form.send(call, render(form, planned));
  }

  private byte[] render(Form form, Scheduler.Planned planned) {
    return forms.render(form, planned.plan(), () -> inputs(planned.run().id()));
  }

  private Optional<Case> inputs(long run) {
    try {
      return scheduler.inputs(run);
    } catch (InputException providerGone) {
      // The plan can still be shown, only without its tariffs.
      return Optional.empty();
    }
  }

  private void runs(Call call) throws IOException {
    Page page = Page.askedBy(call);
    call.send(200, Json.array(scheduler.runs(page.before(), page.limit()), PlanRoutes::json));
  }

  private void planNow(Call call) throws IOException {
    scheduler.planNow(call.who());
    call.response().setStatus(202);
  }

  static JsonObject json(Run run) {
    return Json.object(
        "id",
        run.id(),
        "started",
        run.started(),
        "seconds",
        run.took().toMillis() / 1000.0,
        "trigger",
        run.trigger(),
        "outcome",
        run.outcome(),
        "strategy",
        JsonParser.parseString(run.strategy()),
        "objective",
        run.objective(),
        "message",
        run.message());
  }
}
