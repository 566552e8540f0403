package org.gridpact.network;

import java.util.ArrayList;
import java.util.List;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.NetworkAudit;
import org.gridpact.api.asset.NetworkBuilder;
import org.gridpact.api.asset.NetworkModel;
import org.osgi.service.component.annotations.Component;

/** A radial three-phase network, planned by branch flow and confirmed by an AC power flow. */
@Component(property = "type=radial")
public final class RadialNetwork implements NetworkModel {
  private static final Description DESCRIPTION =
      Description.of(
          "A balanced radial network with losses, and limits on voltages and currents.",
          Setting.number("baseKv", Unit.KV, "The nominal voltage, line to line.")
              .required()
              .above(0)
              .atMost(1200),
          Setting.label("root", "The bus whose voltage is held.").required(),
          Setting.series("rootVoltagePu", Unit.PER_UNIT, "The root's voltage.")
              .atLeast(0.5)
              .atMost(1.5)
              .orElse(1),
          Setting.number("minVoltagePu", Unit.PER_UNIT, "The lowest voltage at other buses.")
              .above(0)
              .atMost(1.5)
              .orElse(0.9),
          Setting.number("maxVoltagePu", Unit.PER_UNIT, "The highest voltage at other buses.")
              .above(0)
              .atMost(2)
              .orElse(1.1),
          Setting.table(
                  "lines",
                  "The lines, in any order and direction. One under 0.0001 Ω is a switch.",
                  Setting.label("from", "One end's bus.").required(),
                  Setting.label("to", "The other end's bus.").required(),
                  Setting.number("rOhm", Unit.OHMS, "Resistance per phase.").required().atLeast(0),
                  Setting.number("xOhm", Unit.OHMS, "Reactance per phase.").required(),
                  Setting.number("maxAmps", Unit.AMPS, "Its highest current.").above(0),
                  Setting.flag("closed", "False for an open switch, which carries nothing."))
              .required());

  @Override
  public Description describe() {
    return DESCRIPTION;
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    List<Fault> faults = new ArrayList<>();
    double min = settings.number("minVoltagePu");
    double max = settings.number("maxVoltagePu");
    if (min >= max) {
      faults.add(
          settings.fault(
              "minVoltagePu",
              min + " is not below the maxVoltagePu of " + max + ".",
              "Lower minVoltagePu or raise maxVoltagePu."));
    }
    try {
      Feeder.of(settings);
    } catch (InputException notATree) {
      faults.addAll(notATree.faults());
    }
    return faults;
  }

  @Override
  public List<String> buses(Settings settings) {
    return Feeder.of(settings).buses();
  }

  @Override
  public void build(NetworkBuilder network) {
    new BranchFlow(network, Feeder.of(network.settings())).build();
  }

  @Override
  public void audit(NetworkAudit network) {
    PowerFlowAudit.run(network, Feeder.of(network.settings()));
  }
}
