package org.gridpact.forecast.lightgbm;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gridpact.api.Control;
import org.gridpact.api.NoPlanException;
import org.jspecify.annotations.Nullable;

/** Keeps trained models, and has them trained when they are due. Thread-safe. */
final class Models implements AutoCloseable {
  private static final int SERIES_IN_MEMORY = 200;
  private static final int MODELS_PER_SERIES = 2;
  private static final int PATIENCE_SECONDS = 10;

  private final Map<Long, List<Model>> known = new LinkedHashMap<>(16, 0.75f, true);
  private final Set<Long> training = ConcurrentHashMap.newKeySet();
  private final Map<Long, String> failures = new ConcurrentHashMap<>();

  private volatile @Nullable Thread worker;

  /** Its one thread is there only while it has work. */
  private final ExecutorService background =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::thread);

  private Thread thread(Runnable work) {
    Thread thread = new Thread(work, "gridpact-training");
    thread.setDaemon(true);
    worker = thread;
    return thread;
  }

  /** A model that is not due, trained here and now if need be. */
  Model trainedInPlace(Request request, Control control) {
    Optional<Model> found = best(request, inMemory(request.key()));
    if (found.isPresent() && !request.isDue(found.get())) {
      return found.get();
    }
    return remember(request.train(control));
  }

  /** The best model there is, without waiting. If a new one is due, its training is started. */
  Optional<Model> atHand(Request request, ModelFiles files, Control control) {
    Optional<Model> found =
        best(request, inMemory(request.key()))
            .or(() -> best(request, files.read(request.key())).map(this::remember));
    String failure = failures.get(request.key());
    if ((found.isEmpty() || request.isDue(found.get())) && training.add(request.key())) {
      try {
        background.execute(() -> train(request, files));
      } catch (RejectedExecutionException closed) {
        throw new NoPlanException(NoPlanException.Reason.CANCELLED, "The forecaster has left.");
      }
    }
    if (failure != null && found.isEmpty()) {
      throw new NoPlanException(NoPlanException.Reason.FAILED, failure);
    } else if (failure != null) {
      control.warn(failure);
    }
    return found;
  }

  private void train(Request request, ModelFiles files) {
    Control untilClosed =
        new Control() {
          @Override
          public boolean cancelled() {
            return background.isShutdown();
          }
        };
    try {
      Model model = remember(request.train(untilClosed));
      failures.remove(request.key());
      files.write(model);
    } catch (IOException e) {
      failures.put(request.key(), "The model cannot be stored in " + files.folder() + ": " + e);
    } catch (NoPlanException e) {
      failures.put(request.key(), String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      failures.put(request.key(), "Training the forecaster lightgbm failed: " + e);
    } finally {
      training.remove(request.key());
    }
  }

  private static Optional<Model> best(Request request, List<Model> models) {
    return models.stream()
        .filter(request::suits)
        .max(Comparator.comparingLong(Model::trainedUntil));
  }

  private synchronized List<Model> inMemory(long key) {
    return known.getOrDefault(key, List.of());
  }

  private synchronized Model remember(Model model) {
    Stream<Model> older = inMemory(model.key()).stream();
    known.put(
        model.key(), Stream.concat(Stream.of(model), older).limit(MODELS_PER_SERIES).toList());
    if (known.size() > SERIES_IN_MEMORY) {
      known.remove(known.keySet().iterator().next());
    }
    return model;
  }

  /** Gives up any training, and waits for its thread. */
  @Override
  public void close() {
    background.shutdownNow();
    try {
      Thread last = worker;
      if (last != null) {
        TimeUnit.SECONDS.timedJoin(last, PATIENCE_SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
