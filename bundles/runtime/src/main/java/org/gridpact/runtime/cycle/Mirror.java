package org.gridpact.runtime.cycle;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.gridpact.api.InputException;
import org.gridpact.runtime.common.Surroundings;
import org.gridpact.runtime.store.Store;
import org.gridpact.runtime.store.StoreException;
import org.gridpact.support.runtime.Keys;
import org.gridpact.support.runtime.PartText;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Keeps a configuration in Configuration Admin equal to a setting in the store. Callers hold the
 * lock under which that setting is changed.
 *
 * <p>The store also holds the configuration as it was last seen. Only a key that differs from that
 * is an edit, so a configuration that missed a change, in a crash say, never takes the change back.
 */
final class Mirror {
  /** A setting, as a JSON object with a member for each key that is set. */
  interface Setting {
    List<String> keys();

    /** A key's text as JSON; null for the default. */
    JsonElement parse(String key, String text);

    JsonObject current();

    void change(JsonObject edits, String who);
  }

  private final String pid;
  private final Setting setting;
  private final Store store;
  private JsonObject seen;

  /** The configuration at the last pull, whether or not it was accepted. */
  private JsonObject pulled = new JsonObject();

  private volatile String problem = "";

  Mirror(String pid, Setting setting, Store store) {
    this.pid = pid;
    this.setting = setting;
    this.store = store;
    seen = JsonParser.parseString(store.setting(pid).orElse("{}")).getAsJsonObject();
  }

  String pid() {
    return pid;
  }

  /** Why the configuration is not in force; empty if it is. */
  String problem() {
    return problem;
  }

  /**
   * Applies what was edited. An edit that is refused waits, since it may name a provider that is
   * about to be installed.
   *
   * @param deleted whether a missing configuration was deleted, rather than never kept
   * @return whether the setting now agrees with the edits
   */
  boolean pull(ConfigurationAdmin admin, boolean deleted) {
    try {
      Dictionary<String, Object> properties = properties(admin);
      pulled = texts(properties);
      if (properties != null) {
        new Keys("", FrameworkUtil.asMap(properties)).only(setting.keys().toArray(String[]::new));
      }
      if (properties != null || deleted) {
        JsonObject texts = texts(properties);
        JsonObject edits = new JsonObject();
        JsonObject current = setting.current();
        for (String key : setting.keys()) {
          if (!Objects.equals(texts.get(key), seen.get(key))) {
            edits.add(key, setting.parse(key, texts.has(key) ? texts.get(key).getAsString() : ""));
          }
        }
        if (!Setup.merge(current, edits).equals(current)) {
          setting.change(edits, "Configuration Admin");
        }
        remember(texts);
      }
      problem = "";
    } catch (InputException | IOException | IllegalStateException e) {
      problem = "The configuration " + pid + " is not applied: " + Surroundings.explain(e);
    }
    return problem.isEmpty();
  }

  /**
   * Writes the setting into the configuration, unless that already means the same. A key that was
   * edited since the last pull is left for the next.
   */
  void push(ConfigurationAdmin admin) {
    try {
      Dictionary<String, Object> old = properties(admin);
      Dictionary<String, Object> properties =
          old == null ? FrameworkUtil.asDictionary(new HashMap<>()) : old;
      JsonObject before = texts(old);
      JsonObject current = setting.current();
      List<String> edited =
          setting.keys().stream()
              .filter(key -> !Objects.equals(before.get(key), pulled.get(key)))
              .toList();
      for (String key : setting.keys()) {
        if (!edited.contains(key) && !means(key, before.get(key), current.get(key))) {
          properties.remove(key);
          if (current.has(key)) {
            properties.put(key, PartText.print(current.get(key)));
          }
        }
      }
      JsonObject after = texts(properties);
      if (!after.equals(before)) {
        admin.getConfiguration(pid, "?").update(properties);
      }
      for (String key : edited) {
        after.remove(key);
        if (seen.has(key)) {
          after.add(key, seen.get(key));
        }
      }
      remember(after);
      problem = "";
    } catch (IOException | IllegalStateException | StoreException e) {
      Surroundings.warn("The configuration " + pid + " is out of date: " + Surroundings.explain(e));
    }
  }

  private boolean means(String key, @Nullable JsonElement text, @Nullable JsonElement value) {
    try {
      JsonElement meant = setting.parse(key, text == null ? "" : text.getAsString());
      return meant.equals(value == null ? JsonNull.INSTANCE : value);
    } catch (InputException e) {
      return false;
    }
  }

  private void remember(JsonObject texts) {
    if (!texts.equals(seen)) {
      store.put(pid, texts.toString());
      seen = texts;
    }
  }

  private JsonObject texts(@Nullable Dictionary<String, Object> properties) {
    JsonObject texts = new JsonObject();
    for (String key : setting.keys()) {
      Object value = properties == null ? null : properties.get(key);
      if (value != null) {
        texts.addProperty(key, value.toString());
      }
    }
    return texts;
  }

  private @Nullable Dictionary<String, Object> properties(ConfigurationAdmin admin)
      throws IOException {
    try {
      Configuration[] found = admin.listConfigurations("(service.pid=" + pid + ")");
      return found == null ? null : found[0].getProperties();
    } catch (org.osgi.framework.InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
