package org.gridpact.uncertainty.rkde;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Samples;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.support.uncertainty.Boxes;
import org.gridpact.support.uncertainty.Errors;
import org.osgi.service.component.annotations.Component;

/** A box whose intervals are learnt from samples, and that outliers do not widen. */
@Component(property = Provider.TYPE + "=rkde")
public final class RkdeSet implements UncertaintySet {
  private static final Setting LOSS =
      Setting.text(
              "loss",
              "How outliers count: not at all (hampel), less (huber) or fully (quadratic).",
              "hampel",
              "huber",
              "quadratic")
          .orElse("hampel");

  @Override
  public Description describe() {
    return Description.of(
        "Every error in the central share of a robust kernel density estimate of its samples.",
        Errors.CONFIDENCE,
        Boxes.PHI,
        LOSS,
        RELIABILITY);
  }

  @Override
  public void checkErrors(List<ErrorSource> errors, Settings settings) {
    errors.forEach(RkdeSet::samples);
  }

  private static Samples samples(ErrorSource source) {
    return Errors.samples(source, "The set \"rkde\"", "use the set \"box\" on its stated bounds");
  }

  @Override
  public Polyhedron shape(
      List<ErrorSource> errors, Settings settings, Horizon horizon, Control control) {
    double confidence = settings.number(Errors.CONFIDENCE.name());
    RobustDensity.Loss loss =
        RobustDensity.Loss.valueOf(settings.text(LOSS.name()).toUpperCase(Locale.ROOT));
    List<Errors.Interval> intervals = new ArrayList<>();
    for (ErrorSource source : errors) {
      control.throwIfCancelled();
      Samples samples = samples(source);
      Errors.warnIfFew(source, samples, control);
      intervals.add(
          Errors.cutInterval(
              source,
              t -> RobustDensity.interval(Errors.columnKw(source, samples, t), loss, confidence)));
    }
    return Boxes.of(errors, intervals, settings);
  }

  @Override
  public Optional<Size> size(List<ErrorSource> errors, Settings settings, Horizon horizon) {
    // The kernels' tails go on for ever; past this, scaling the errors is the steadier way to grow.
    return Optional.of(new Size(Errors.CONFIDENCE.name(), 0, 0.995));
  }
}
