package org.gridpact.it.live;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gridpact.api.Description;
import org.gridpact.api.Fault;
import org.gridpact.api.Horizon;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.AssetAudit;
import org.gridpact.api.asset.AssetBuilder;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.plan.Role;
import org.gridpact.api.program.Expression;

/** An asset that does nothing, and whose model misbehaves on request. */
final class Rogue implements ComponentModel {
  enum Mood {
    WELL,
    THROWS,
    ERRS,
    HANGS,
    LIES,
    MUTE
  }

  /** Waiting for it heeds neither cancellation nor interrupts. */
  final CompletableFuture<Boolean> freed = new CompletableFuture<>();

  volatile Mood mood = Mood.WELL;

  @Override
  public Description describe() {
    return Description.of("Misbehaves.");
  }

  @Override
  public List<Fault> check(Settings settings, Horizon horizon) {
    if (mood == Mood.MUTE) {
      freed.join();
    }
    return List.of();
  }

  @Override
  public Role role() {
    return Role.GENERATOR;
  }

  @Override
  public void build(AssetBuilder asset) {
    switch (mood) {
      case THROWS -> throw new IllegalStateException("out of order");
      case ERRS -> throw new NoClassDefFoundError("com/example/Gone");
      case HANGS -> freed.join();
      default -> asset.power(0, Expression.of(mood == Mood.LIES ? 40 : 0));
    }
  }

  @Override
  public void audit(AssetAudit asset) {
    asset.within("its power", 0, asset.series("powerKw")[0], 0, 0);
  }
}
