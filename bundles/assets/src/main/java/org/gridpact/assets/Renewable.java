package org.gridpact.assets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Setting;
import org.gridpact.api.Settings;
import org.gridpact.api.Unit;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.Flexibility;
import org.gridpact.api.model.Asset;
import org.gridpact.api.plan.Role;
import org.gridpact.api.program.Expression;
import org.gridpact.api.uncertainty.ErrorSource;
import org.osgi.service.component.annotations.Component;

/** Free power that the weather decides. */
@Component(property = "type=renewable")
public final class Renewable implements ComponentModel {
  private static final Description DESCRIPTION =
      Description.of(
          "Solar, wind or other free power, up to its forecast.",
          Setting.of("powerKw", Setting.Kind.FORECAST, Unit.KW, "The power that is available.")
              .required()
              .atLeast(0),
          Setting.flag("curtailable", "Whether it may give less.").orElse(true),
          Errors.CAPACITY,
          Errors.ERROR);

  @Override
  public Description describe() {
    return DESCRIPTION;
  }

  @Override
  public Role role() {
    return Role.RENEWABLE;
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    return Errors.check(settings, horizon);
  }

  @Override
  public Optional<ErrorSource> uncertainty(Asset asset, Horizon horizon) {
    return Errors.source(asset, ErrorSource.Kind.RENEWABLE);
  }

  @Override
  public void build(AssetBuilder asset) {
    double[] available = asset.settings().series("powerKw");
    boolean curtailable = asset.settings().flag("curtailable");
    List<Expression> curtailed = new ArrayList<>();
    for (int t = 0; t < available.length; t++) {
      Expression power = asset.variable(curtailable ? 0 : available[t], available[t]);
      curtailed.add(power.negated().plus(available[t]));
      asset.power(t, power);
      asset.output("curtailedKw", t, curtailed.get(t));
    }
    if (curtailable) {
      asset.offer(release(curtailed));
    }
  }

  @Override
  public void audit(AssetAudit asset) {
    double[] available = asset.settings().series("powerKw");
    boolean curtailable = asset.settings().flag("curtailable");
    double[] power = asset.series("powerKw");
    double[] kvar = asset.series("reactiveKvar");
    List<Expression> unused = new ArrayList<>();
    for (int t = 0; t < power.length; t++) {
      asset.within("powerKw", t, power[t], curtailable ? 0 : available[t], available[t]);
      asset.within("reactiveKvar", t, kvar[t], 0, 0);
      unused.add(Expression.of(Math.max(0, available[t] - power[t])));
    }
    if (curtailable) {
      asset.offer(release(unused));
    }
  }

  /** What was curtailed may be released in real time, for free. */
  private static Flexibility release(List<Expression> curtailedKw) {
    double[] free = new double[curtailedKw.size()];
    return new Flexibility(
        curtailedKw, Collections.nCopies(free.length, Expression.ZERO), free, free, List.of());
  }
}
