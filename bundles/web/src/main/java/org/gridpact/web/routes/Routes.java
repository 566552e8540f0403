package org.gridpact.web.routes;

import org.gridpact.api.engine.Catalog;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.report.Reporter;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.support.view.ViewFiles;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Router;

/** Every route, and the threads and listeners that they hold. */
public final class Routes implements AutoCloseable {
  private final Router router = new Router();
  private final EventStreams events = new EventStreams();
  private final Jobs jobs;
  private final AutoCloseable listening;

  public Routes(
      Scheduler scheduler,
      Catalog catalog,
      CaseReader cases,
      PlanFormat format,
      Reporter reporter,
      int maxJobs) {
    jobs = new Jobs(scheduler, events, maxJobs);
    TextGuard guard = new TextGuard(catalog, cases, scheduler);
    PlanForms forms = new PlanForms(format, reporter);
    new PlanRoutes(scheduler, forms).addTo(router);
    new SettingRoutes(scheduler, guard).addTo(router);
    new DispatchRoutes(scheduler).addTo(router);
    new JobRoutes(jobs, guard, forms).addTo(router);
    new StatusRoutes(scheduler).addTo(router);
    router.add(
        "GET",
        "/metrics",
        call -> call.send(200, Metrics.TYPE, Metrics.text(scheduler, jobs, router)));
    router.add("GET", "/services", call -> call.send(200, Services.json(catalog)));
    router.add("GET", "/events", events::stream);
    router.add(
        "GET",
        "/openapi.json",
        call -> call.send(200, Call.JSON, ViewFiles.read(Routes.class, "openapi.json")));
    listening = scheduler.listen(events::publish);
  }

  public Router router() {
    return router;
  }

  @Override
  public void close() throws Exception {
    events.close();
    jobs.close();
    listening.close();
  }
}
