package org.gridpact.api.uncertainty;

import java.util.List;
import java.util.Map;
import org.gridpact.api.Control;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.program.Expression;
import org.gridpact.api.program.ProgramBuilder;
import org.gridpact.api.program.SolverSession;
import org.osgi.annotation.versioning.ProviderType;

/** A hedge's view of a program that holds one site or several. */
@ProviderType
public interface HedgeBuilder extends ProgramBuilder {
  /** One site of the program. */
  @ProviderType
  interface HedgedSite {
    Exposure exposure();

    /** What its assets offer, by their ids. */
    Map<String, Flexibility> flexibility();

    /** An asset's scheduled power. */
    Expression powerKw(String asset, int period);

    /** Adds a demand at the root. */
    void margin(int period, Expression kw);
  }

  Settings settings();

  Horizon horizon();

  Control control();

  List<HedgedSite> sites();

  /** Adds an amount of money to the objective. */
  void cost(Expression money);

  /** For the side programs that a hedge may need, such as the extremes of a set. */
  SolverSession solver();
}
