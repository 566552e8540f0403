package org.gridpact.web.routes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.web.http.Problem;
import org.jspecify.annotations.Nullable;

/** The queue of what-if runs. One runs at a time, which leaves the scheduler room for its own. */
final class Jobs {
  private static final int FINISHED_KEPT = 8;

  private record Entry(Job job, Runnable task) {}

  private final Scheduler scheduler;
  private final EventStreams events;
  private final int most;
  private final Map<Long, Entry> entries = new LinkedHashMap<>();
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          30,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          task -> new Thread(task, "gridpact-what-if"));
  private long lastId;

  Jobs(Scheduler scheduler, EventStreams events, int most) {
    this.scheduler = scheduler;
    this.events = events;
    this.most = most;
  }

  synchronized Job submit(@Nullable String caseJson, String strategyJson) {
    List<Job> finished = all().stream().filter(job -> !job.unfinished()).toList();
    if (entries.size() - finished.size() >= most) {
      throw new Problem(
          429, most + " what-if runs are queued or running already. Wait for one, or cancel one.");
    }
    finished.stream().skip(FINISHED_KEPT).forEach(old -> entries.remove(old.id()));
    Job job = new Job(++lastId, events);
    // The task is dropped when it has run, so that a finished job does not keep its case's text.
    Runnable task =
        new FutureTask<>(
            () -> job.run(control -> scheduler.whatIf(caseJson, strategyJson, control)), job);
    entries.put(job.id(), new Entry(job, task));
    worker.execute(task);
    return job;
  }

  /** Newest first. */
  synchronized List<Job> all() {
    return entries.values().stream()
        .map(Entry::job)
        .sorted(Comparator.comparing(Job::id).reversed())
        .toList();
  }

  synchronized Job get(long id) {
    return entry(id).job();
  }

  synchronized Job cancel(long id) {
    Entry entry = entry(id);
    entry.job().cancel();
    worker.remove(entry.task());
    return entry.job();
  }

  private Entry entry(long id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      throw new Problem(
          404,
          "There is no job "
              + id
              + ". Only the last "
              + FINISHED_KEPT
              + " finished ones are kept.");
    }
    return entry;
  }

  void close() throws InterruptedException {
    all().forEach(Job::cancel);
    worker.shutdownNow();
    worker.awaitTermination(5, TimeUnit.SECONDS);
  }
}
