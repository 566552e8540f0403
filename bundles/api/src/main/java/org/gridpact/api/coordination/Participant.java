package org.gridpact.api.coordination;

import java.time.Duration;
import org.gridpact.api.Control;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.engine.Providers;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.osgi.annotation.versioning.ProviderType;

/** Service: plans one site together with a coordinator on another machine. Thread-safe. */
@ProviderType
public interface Participant {
  /**
   * Takes part in one run of the market that has the case's name, over the installed {@link
   * Transport}. The plan is the agreed one, or else the site's plan alone, and passed validation.
   *
   * @param problem one site, its links, and its neighbours as remote sites
   * @param wait how long to wait for a coordinator to start a run
   * @throws InputException if the case or the transport's settings do not fit
   * @throws NoPlanException if nothing was agreed and the site cannot stand alone
   */
  Plan takePart(Case problem, Duration wait, Providers providers, Control control);
}
