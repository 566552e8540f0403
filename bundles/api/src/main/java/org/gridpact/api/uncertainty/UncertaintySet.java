package org.gridpact.api.uncertainty;

import java.util.List;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Extension point: bounds a site's forecast errors. */
@ConsumerType
public interface UncertaintySet extends Provider {
  /** The set for one site's errors, of which there is at least one. */
  Polyhedron shape(List<ErrorSource> errors, Settings settings, Horizon horizon, Control control);
}
