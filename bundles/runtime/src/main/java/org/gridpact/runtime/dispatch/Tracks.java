package org.gridpact.runtime.dispatch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gridpact.api.Horizon;
import org.gridpact.api.model.TimeSeries;
import org.gridpact.api.runtime.Dispatch;

/** A day of planned and measured power per asset, as means per minute. Thread-safe. */
public final class Tracks {
  private static final int MINUTES = 24 * 60;
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private record Key(String site, String asset) {}

  /** A ring in which each slot knows its minute, so that a pause leaves a gap. */
  private static final class Ring {
    final int[] minutes = new int[MINUTES];
    final float[] measuredKw = new float[MINUTES];
    final float[] plannedKw = new float[MINUTES];
    int lastMinute;
    int count;

    double at(float[] values, int minute) {
      int slot = Math.floorMod(minute, MINUTES);
      return minutes[slot] == minute ? values[slot] : Double.NaN;
    }
  }

  private final Map<Key, Ring> rings = new LinkedHashMap<>();

  Tracks() {}

  /** Adds a sample. The planned power is NaN while there is no plan. */
  synchronized void add(
      String site, String asset, Instant time, double measuredKw, double plannedKw) {
    int minute = minute(time);
    Ring ring = rings.computeIfAbsent(new Key(site, asset), key -> new Ring());
    int slot = Math.floorMod(minute, MINUTES);
    if (ring.lastMinute != minute) {
      ring.lastMinute = minute;
      ring.minutes[slot] = minute;
      ring.measuredKw[slot] = 0;
      ring.count = 0;
      rings.values().removeIf(old -> old.lastMinute < minute - MINUTES);
    }
    ring.count++;
    ring.measuredKw[slot] += (float) ((measuredKw - ring.measuredKw[slot]) / ring.count);
    ring.plannedKw[slot] = (float) plannedKw;
  }

  /** The measured mean over a period; NaN if less than half of it was measured. */
  public synchronized double meanKw(String site, String asset, Horizon horizon, int period) {
    Ring ring = rings.get(new Key(site, asset));
    if (ring == null) {
      return Double.NaN;
    }
    int first = minute(horizon.time(period).toInstant());
    int end = Math.max(first + 1, minute(horizon.time(period + 1).toInstant()));
    double[] known =
        IntStream.range(first, end)
            .mapToDouble(minute -> ring.at(ring.measuredKw, minute))
            .filter(Double::isFinite)
            .toArray();
    return 2 * known.length < end - first ? Double.NaN : Arrays.stream(known).sum() / known.length;
  }

  /** Every track, from its first minute within the last day. */
  public synchronized List<Dispatch.Track> lastDay(Instant now) {
    int last = minute(now);
    List<Dispatch.Track> tracks = new ArrayList<>();
    rings.forEach(
        (key, ring) -> {
          int first = last - MINUTES + 1;
          while (first < last && Double.isNaN(ring.at(ring.measuredKw, first))) {
            first++;
          }
          tracks.add(
              new Dispatch.Track(
                  key.site(),
                  key.asset(),
                  series(ring, ring.plannedKw, first, last),
                  series(ring, ring.measuredKw, first, last)));
        });
    return tracks;
  }

  private static TimeSeries series(Ring ring, float[] values, int first, int last) {
    return new TimeSeries(
        Instant.ofEpochSecond(60L * first),
        MINUTE,
        IntStream.rangeClosed(first, last)
            .mapToDouble(minute -> ring.at(values, minute))
            .toArray());
  }

  private static int minute(Instant time) {
    return (int) Math.floorDiv(time.getEpochSecond(), 60L);
  }
}
