package org.gridpact.engine.model;

import java.util.List;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.Limit;
import org.gridpact.api.program.Constraint;
import org.gridpact.api.program.Expression;

/**
 * How a model treats costs, limits and balances: as they stand, to plan, or as things that may
 * give, to explain why there is no plan.
 */
public interface Rules {
  /**
   * What a limit belongs to.
   *
   * @param subject an asset's or link's id, or {@code network}
   */
  record Owner(String site, String subject, Settings settings) {}

  /** Whether costs count. */
  boolean priced();

  /** The constraint to add in place of a limit. */
  Constraint limit(Assembler program, Owner owner, Limit limit, int period, Constraint constraint);

  /**
   * The constraint that balances a bus.
   *
   * @param injections all that goes into the bus
   * @param marginKw the part of the demand that the hedge has added
   */
  Constraint balance(
      Assembler program, Node node, int period, List<Expression> injections, Expression marginKw);

  /**
   * A balance of active or reactive power.
   *
   * @param bus empty for a site without a network
   * @param served whether assets or links are there, or it is the root
   */
  record Node(String site, String bus, boolean root, boolean served, Unit unit) {}

  /** Everything holds as stated. */
  Rules STRICT =
      new Rules() {
        @Override
        public boolean priced() {
          return true;
        }

        @Override
        public Constraint limit(
            Assembler program, Owner owner, Limit limit, int period, Constraint constraint) {
          return constraint;
        }

        @Override
        public Constraint balance(
            Assembler program,
            Node node,
            int period,
            List<Expression> injections,
            Expression marginKw) {
          return Expression.sum(injections).equalTo(marginKw);
        }
      };
}
