package org.gridpact.uncertainty.budget;

import java.util.List;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Boxes;
import org.gridpact.support.uncertainty.Errors;
import org.osgi.service.component.annotations.Component;

/** Every error anywhere in its interval. */
@Component(property = Provider.TYPE + "=box")
public final class BoxSet implements UncertaintySet {
  @Override
  public Description describe() {
    return Description.of(
        "Every error anywhere in its interval: its stated bounds, or else its samples' quantiles.",
        Errors.CONFIDENCE,
        Boxes.PHI,
        RELIABILITY);
  }

  @Override
  public Polyhedron shape(
      List<ErrorSource> errors, Settings settings, Horizon horizon, Control control) {
    double confidence = settings.number(Errors.CONFIDENCE.name());
    return Boxes.of(
        errors,
        errors.stream().map(source -> Errors.interval(source, confidence, control)).toList(),
        settings);
  }

  @Override
  public Optional<Size> size(List<ErrorSource> errors, Settings settings, Horizon horizon) {
    boolean stated = errors.stream().anyMatch(source -> source.belowKw() != null);
    return stated ? Optional.empty() : Optional.of(new Size(Errors.CONFIDENCE.name(), 0, 1));
  }
}
