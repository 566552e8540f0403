package org.gridpact.api;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** A caller's hold on a run. Any thread may call it. */
@ConsumerType
public interface Control {
  /** Never cancels, and listens to nothing. */
  Control NONE = new Control() {};

  /** Long work polls this, several times a second. */
  default boolean cancelled() {
    return false;
  }

  /** Ends the work with {@link NoPlanException} if it is cancelled. */
  default void throwIfCancelled() {
    if (cancelled()) {
      throw new NoPlanException(NoPlanException.Reason.CANCELLED, "The run was cancelled.");
    }
  }

  /** A sentence that the user should see beside the result. */
  default void warn(String sentence) {}

  /**
   * What the run is doing now, with figures such as {@code round}, {@code gap} or {@code share}.
   */
  default void progress(String stage, Map<String, Double> figures) {}
}
