package org.gridpact.runtime.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.gridpact.runtime.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

class MirrorTest implements Mirror.Setting {
  private final JsonObject setting = new JsonObject();
  private final Map<Object, Object> configured = new HashMap<>();

  @Test
  void anEditBetweenPullAndPushIsNotLost(@TempDir Path folder) throws Exception {
    Configuration configuration =
        fake(
            Configuration.class,
            (proxy, method, arguments) -> {
              if (method.getName().equals("update")) {
                configured.clear();
                configured.putAll(FrameworkUtil.asMap((Dictionary<?, ?>) arguments[0]));
              }
              return new Hashtable<>(configured);
            });
    ConfigurationAdmin admin =
        fake(
            ConfigurationAdmin.class,
            (proxy, method, arguments) ->
                method.getName().startsWith("list")
                    ? new Configuration[] {configuration}
                    : configuration);
    try (Store store = new Store(folder)) {
      Mirror mirror = new Mirror("pid", this, store);
      mirror.pull(admin, false);
      setting.addProperty("first", true);
      configured.put("second", "true");
      mirror.push(admin);
      assertThat(configured).containsOnlyKeys("first", "second");
      mirror.pull(admin, false);
      assertThat(setting.keySet()).containsExactly("first", "second");
    }
  }

  private static <T> T fake(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Override
  public List<String> keys() {
    return List.of("first", "second");
  }

  @Override
  public JsonElement parse(String key, String text) {
    return text.isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(Boolean.valueOf(text));
  }

  @Override
  public JsonObject current() {
    return setting.deepCopy();
  }

  @Override
  public void change(JsonObject edits, String who) {
    edits.asMap().forEach(setting::add);
  }
}
