package org.gridpact.it.web;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.gridpact.api.Control;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.uncertainty.ErrorSource;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.osgi.service.component.annotations.Component;

/** A vendor's set. It has free text, which it only repeats, and it works until it is cancelled. */
@Component(property = "type=oracle")
public class VendorSet implements UncertaintySet {
  /** What a message holds if the provider was given the text. */
  static final String SEEN = "The oracle was given ";

  @Override
  public Description describe() {
    return Description.of(
        "Asks <b>an oracle</b>.",
        Setting.number("patienceSeconds", Unit.SECONDS, "How long to wait for it.")
            .above(0)
            .orElse(3),
        Setting.text("server", "Where it lives.").orElse("nowhere"),
        Setting.group("cache", "What is kept.", Setting.text("file", "Where.")),
        Setting.table("mirrors", "Where else it lives.", Setting.text("host", "Its name.")));
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    String server = settings.text("server");
    return server.equals("nowhere")
        ? List.of()
        : List.of(settings.fault("server", SEEN + server + ".", ""));
  }

  @Override
  public Polyhedron shape(
      List<ErrorSource> errors, Settings settings, Horizon horizon, Control control) {
    while (true) {
      control.throwIfCancelled();
      LockSupport.parkNanos(10_000_000);
    }
  }
}
