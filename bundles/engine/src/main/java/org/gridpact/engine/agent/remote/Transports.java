package org.gridpact.engine.agent.remote;

import java.util.List;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.coordination.Transport;
import org.gridpact.api.model.Site;
import org.gridpact.engine.Run;

/** Picks the transport of a run. */
final class Transports {
  private Transports() {}

  static Transport of(Run run) {
    List<String> types = run.providers().types(Transport.class);
    Place place =
        run.problem().sites().stream()
            .filter(Site::remote)
            .map(Site::place)
            .findFirst()
            .orElse(Place.NOWHERE);
    if (types.size() != 1) {
      throw new InputException(
          new Fault(
              place,
              "Remote sites need exactly one transport, and the installed ones are " + types + ".",
              "Install org.gridpact.coordination.mqtt or another transport, but not both."));
    }
    return run.providers().get(Transport.class, types.get(0), place);
  }
}
