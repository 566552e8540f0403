package org.gridpact.api.asset;

import org.gridpact.api.program.Expression;
import org.gridpact.api.program.Reading;
import org.osgi.annotation.versioning.ProviderType;

/** A network's view of its site's program. */
@ProviderType
public interface NetworkBuilder extends PartBuilder {
  /** Adds what a line brings to a bus. */
  void inject(String bus, int period, Expression kw, Expression kvar);

  /** About how much apparent power the assets and links at a bus exchange, for scaling. */
  double typicalKva(String bus);

  /** Puts a series of the whole site into the plan, such as {@code lossKw}. */
  void output(String name, int period, Reading value);

  /** Puts a series of one bus or line into the plan, such as {@code voltagePu}. */
  void output(String table, String key, int period, Reading value);
}
