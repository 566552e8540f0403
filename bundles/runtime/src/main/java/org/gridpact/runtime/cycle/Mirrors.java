package org.gridpact.runtime.cycle;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.runtime.Change;
import org.gridpact.runtime.store.Store;
import org.gridpact.support.runtime.Names;
import org.gridpact.support.runtime.PartText;
import org.jspecify.annotations.Nullable;
import org.osgi.service.cm.ConfigurationAdmin;

/** Shows the strategy and the dispatch switch in Configuration Admin, and takes edits from it. */
final class Mirrors {
  private final Desk desk;
  private final Mirror strategy;
  private final Mirror dispatch;
  private final Set<String> deleted = ConcurrentHashMap.newKeySet();
  private volatile @Nullable ConfigurationAdmin admin;

  Mirrors(Desk desk, Store store) {
    this.desk = desk;
    strategy = new Mirror(Names.STRATEGY_PID, new StrategySetting(), store);
    dispatch = new Mirror(Names.DISPATCH_PID, new DispatchSetting(), store);
  }

  void use(@Nullable ConfigurationAdmin service) {
    admin = service;
  }

  void deleted(String pid) {
    deleted.add(pid);
  }

  /** Why a configuration is not in force; empty if both are. */
  String problems() {
    return (strategy.problem() + " " + dispatch.problem()).strip();
  }

  /** Applies edits, and brings a configuration that is behind up to date. */
  void reconcile() {
    ConfigurationAdmin service = admin;
    for (Mirror mirror : List.of(dispatch, strategy)) {
      synchronized (lock(mirror)) {
        if (service != null && mirror.pull(service, deleted.contains(mirror.pid()))) {
          deleted.remove(mirror.pid());
          mirror.push(service);
        }
      }
    }
  }

  /** Makes a change of strategy, which also replaces an edit that was refused. */
  Change changeStrategy(Supplier<Change> change) {
    return around(strategy, change);
  }

  void changeDispatch(Runnable change) {
    around(
        dispatch,
        () -> {
          change.run();
          return true;
        });
  }

  private Object lock(Mirror mirror) {
    return mirror.equals(strategy) ? desk : mirror;
  }

  private <T> T around(Mirror mirror, Supplier<T> change) {
    ConfigurationAdmin service = admin;
    synchronized (lock(mirror)) {
      if (service == null) {
        return change.get();
      }
      mirror.pull(service, deleted.remove(mirror.pid()));
      T result = change.get();
      mirror.push(service);
      return result;
    }
  }

  private final class StrategySetting implements Mirror.Setting {
    @Override
    public List<String> keys() {
      return Stream.of(Strategy.Part.values()).map(Strategy.Part::key).toList();
    }

    @Override
    public JsonElement parse(String key, String text) {
      return PartText.parse(text, new Place("", 0, key));
    }

    @Override
    public JsonObject current() {
      return desk.setup().parts();
    }

    @Override
    public void change(JsonObject edits, String who) {
      desk.changeStrategy(edits, who);
    }
  }

  private final class DispatchSetting implements Mirror.Setting {
    private static final String ENABLED = "enabled";

    @Override
    public List<String> keys() {
      return List.of(ENABLED);
    }

    @Override
    public JsonElement parse(String key, String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true" -> new JsonPrimitive(true);
        case "false", "" -> JsonNull.INSTANCE;
        default ->
            throw new InputException(
                new Fault(
                    new Place("", 0, key), "\"" + text + "\" is no flag.", "Write true or false."));
      };
    }

    @Override
    public JsonObject current() {
      JsonObject current = new JsonObject();
      if (desk.dispatch()) {
        current.addProperty(ENABLED, true);
      }
      return current;
    }

    @Override
    public void change(JsonObject edits, String who) {
      desk.enableDispatch(!edits.get(ENABLED).isJsonNull(), who);
    }
  }
}
