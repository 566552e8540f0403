package org.gridpact.api.asset;

import java.util.List;
import org.gridpact.api.Provider;
import org.gridpact.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Extension point: the physics of a site's network. A case that names none gets {@code radial}. */
@ConsumerType
public interface NetworkModel extends Provider {
  /** The buses, root first, for settings that passed {@link #check}. */
  List<String> buses(Settings settings);

  /** Adds the lines. The engine balances active and reactive power at every bus. */
  void build(NetworkBuilder network);

  /** Confirms the planned injections by a power flow that shares no code with {@link #build}. */
  void audit(NetworkAudit network);
}
