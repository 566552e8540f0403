package org.gridpact.runtime.cycle;

import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.engine.Catalog;
import org.gridpact.api.engine.Planner;
import org.gridpact.api.io.CaseReader;
import org.gridpact.api.io.PlanFormat;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The services that a run needs. They come and go together, while dispatch carries on. */
@Component(service = Toolbox.class)
public final class Toolbox {
  final Catalog catalog;
  final Planner planner;
  final CaseReader reader;
  final PlanFormat format;

  @Activate
  public Toolbox(
      @Reference Catalog catalog,
      @Reference Planner planner,
      @Reference CaseReader reader,
      @Reference PlanFormat format) {
    this.catalog = catalog;
    this.planner = planner;
    this.reader = reader;
    this.format = format;
  }

  static InputException missing() {
    return new InputException(
        new Fault(
            Place.NOWHERE,
            "The engine is not running.",
            "Start the bundles org.gridpact.engine and org.gridpact.io."));
  }
}
