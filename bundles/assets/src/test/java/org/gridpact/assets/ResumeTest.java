package org.gridpact.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridpact.assets.Examples.of;
import static org.gridpact.assets.Examples.series;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Map;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Past;
import org.gridpact.api.plan.AssetPlan;
import org.junit.jupiter.api.Test;

class ResumeTest {
  private static final Horizon EVENING =
      new Horizon(
          ZonedDateTime.parse("2026-06-30T20:00+02:00[Europe/Berlin]"), Duration.ofHours(1), 6);

  private static Settings resume(
      ComponentModel model, Settings stated, int elapsed, Map<String, double[]> series) {
    Settings settings = stated.withDefaults(model.describe().settings(), 6);
    AssetPlan plan = new AssetPlan("any", model.role(), series, Map.of());
    Horizon later = new Horizon(EVENING.time(elapsed), EVENING.step(), 6);
    return model.resume(settings, later, new Past(settings, EVENING, plan, elapsed));
  }

  @Test
  void batteryStartsWhereItWasAndKeepsItsTarget() {
    Settings battery = of("capacityKwh", 20, "initialSoc", 0.5);
    Settings next =
        resume(new Battery(), battery, 2, Map.of("energyKwh", series(8, 5, 3, 3, 9, 10)));
    assertThat(next.number("initialSoc")).isEqualTo(0.25);
    assertThat(next.number("finalSoc")).isEqualTo(0.5);
  }

  @Test
  void generatorCountsItsHoursAcrossRuns() {
    Settings unit = of("maxKw", 60, "commitment", of("initiallyOn", true, "initialHours", 1.5));
    var plan = Map.of("on", series(1, 1, 0, 0, 0, 1), "powerKw", series(50, 40, 0, 0, 0, 40));
    Settings running = resume(new Generator(), unit, 2, plan);
    assertThat(running.number("initialKw")).isEqualTo(40);
    assertThat(running.group("commitment").number("initialHours")).isEqualTo(3.5);
    Settings resting = resume(new Generator(), unit, 4, plan).group("commitment");
    assertThat(resting.flag("initiallyOn")).isFalse();
    assertThat(resting.number("initialHours")).isEqualTo(2);
  }

  @Test
  void measuredOutputOverridesThePlannedState() {
    Settings unit = of("minKw", 30, "maxKw", 60, "commitment", of("initiallyOn", true));
    var measured = Map.of("on", series(1, 1, 1, 1, 1, 1), "powerKw", series(63, 0, 0, 0, 0, 0));
    assertThat(resume(new Generator(), unit, 1, measured).number("initialKw")).isEqualTo(60);
    Settings tripped = resume(new Generator(), unit, 2, measured);
    assertThat(tripped.group("commitment").flag("initiallyOn")).isFalse();
    assertThat(tripped.number("initialKw")).isZero();
  }

  @Test
  void peakStartsAfreshWithTheMonth() {
    Settings grid = of("peakSoFarKw", 30);
    var plan = Map.of("powerKw", series(10, 45, 10, 10, 12, 70));
    assertThat(resume(new Grid(), grid, 3, plan).number("peakSoFarKw")).isEqualTo(45);
    assertThat(resume(new Grid(), grid, 5, plan).number("peakSoFarKw")).isEqualTo(12);
  }

  @Test
  void carKeepsWhatItWasGivenDuringThisStayOnly() {
    Settings car = of("energyKwh", 30, "maxKw", series(11, 0, 11, 11, 11, 0));
    var plan = Map.of("powerKw", series(-9, 0, -11, -4, -6, 0));
    assertThat(resume(new ShiftableLoad(), car, 4, plan).number("deliveredKwh")).isEqualTo(15);
    assertThat(resume(new ShiftableLoad(), car, 2, plan).number("deliveredKwh")).isZero();
  }
}
