package org.gridpact.engine;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.Control;
import org.gridpact.api.engine.Providers;

/** Passes a run's news on to its caller, and keeps each warning once. */
final class RunControl implements Control {
  private final Control caller;
  private final Providers providers;
  private final Set<String> warnings;

  RunControl(Control caller, Providers providers, List<String> known) {
    this.caller = caller;
    this.providers = providers;
    this.warnings = Collections.synchronizedSet(new LinkedHashSet<>(known));
  }

  @Override
  public boolean cancelled() {
    return caller.cancelled() || providers.stale();
  }

  @Override
  public void warn(String sentence) {
    if (warnings.add(sentence)) {
      caller.warn(sentence);
    }
  }

  @Override
  public void progress(String stage, Map<String, Double> figures) {
    caller.progress(stage, figures);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
