package org.gridpact.engine.model;

import java.util.List;
import java.util.function.Supplier;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;
import org.gridpact.engine.Run;

/** What all the parts of one model are built with. */
record Workshop(Run run, Assembler program, Rules rules, List<PlacedLimit> limits) {
  Horizon horizon() {
    return run.problem().horizon();
  }

  void limit(Rules.Owner owner, Limit limit, int period, Constraint constraint) {
    Constraint added = rules.limit(program, owner, limit, period, constraint);
    limits.add(new PlacedLimit(owner, limit, period, constraint, program.place(added, false)));
  }

  void cost(Expression money) {
    if (rules.priced()) {
      program.cost(money);
    }
  }

  void avoid(Expression amountKwh) {
    if (rules.priced()) {
      program.avoid(amountKwh);
    }
  }

  /** Runs a provider's code, and names it if it throws. */
  static <T> T blame(String culprit, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | NoPlanException known) {
      throw known;
    } catch (RuntimeException fault) {
      throw new NoPlanException(
          NoPlanException.Reason.FAILED, "The " + culprit + " failed: " + fault, fault);
    }
  }
}
