package org.gridpact.api.report;

import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.io.CaseFile;
import org.gridpact.api.io.ReadOptions;
import org.gridpact.api.plan.Plan;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Service: an experiment on cases, such as {@code evaluate}, registered with the property {@value
 * Provider#TYPE}. Thread-safe.
 */
@ProviderType
public interface Study extends Provider {
  /**
   * A case under one strategy.
   *
   * @param label names it in the findings
   * @param plan a plan that was made for it; null if the study is to plan
   */
  record Subject(String label, CaseFile file, ReadOptions options, @Nullable Plan plan) {}

  /**
   * Runs the study.
   *
   * @param settings as {@link #describe} has them, with defaults filled in
   * @throws InputException if the subjects or the settings do not suit it
   * @throws NoPlanException if a plan that it needs cannot be made
   */
  Document run(List<Subject> subjects, Settings settings, Providers providers, Control control);
}
