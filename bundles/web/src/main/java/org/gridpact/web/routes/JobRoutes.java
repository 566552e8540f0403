package org.gridpact.web.routes;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;
import org.gridpact.web.http.Router;
import org.gridpact.web.http.SentJson;
import org.gridpact.web.routes.PlanForms.Form;

/** What-if runs. They never touch the active plan. */
record JobRoutes(Jobs jobs, TextGuard guard, PlanForms forms) {
  void addTo(Router router) {
    router.add("GET", "/jobs", call -> call.send(200, Json.array(jobs.all(), Job::json)));
    router.add("POST", "/jobs", this::submit);
    router.add("GET", "/jobs/{id}", call -> call.send(200, jobs.get(call.id()).json()));
    router.add("DELETE", "/jobs/{id}", call -> call.send(200, jobs.cancel(call.id()).json()));
    router.add("GET", "/jobs/{id}/plan", this::plan);
  }

  private void submit(Call call) throws IOException {
    Map<String, String> body = SentJson.members(call.body(), "case", "strategy");
    body.forEach((key, json) -> guard.check(json, key));
    Job job = jobs.submit(body.get("case"), body.getOrDefault("strategy", "{}"));
    call.response().setHeader("Location", Router.BASE + "/jobs/" + job.id());
    call.send(202, job.json());
  }

  private void plan(Call call) throws IOException {
    Form form = Form.askedBy(call);
    Job job = jobs.get(call.id());
    Scheduler.Trial trial =
        job.trial()
            .orElseThrow(
                () ->
                    new Problem(
                        409,
                        "Job "
                            + job.id()
                            + " has no plan: its state is "
                            + Json.word(job.state())
                            + "."));
    form.send(call, forms.render(form, trial.plan(), () -> Optional.of(trial.problem())));
  }
}
