package org.gridpact.coordination.central;

import org.gridpact.api.Description;
import org.gridpact.api.Provider;
import org.gridpact.api.coordination.Coordinator;
import org.gridpact.api.coordination.Negotiation;
import org.osgi.service.component.annotations.Component;

/** Plans all sites as one program. */
@Component(property = Provider.TYPE + "=central")
public final class CentralCoordinator implements Coordinator {
  @Override
  public Description describe() {
    return Description.of("Plans all sites as one program. It needs every site's data.");
  }

  @Override
  public void coordinate(Negotiation negotiation) {
    negotiation.solveJointly();
  }
}
