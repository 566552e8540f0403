package org.gridpact.web.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gridpact.api.runtime.Scheduler;
import org.gridpact.support.view.ViewFiles;
import org.junit.jupiter.api.Test;

class OpenApiTest {
  @Test
  void theDocumentListsEveryRouteAndNoOther() throws Exception {
    AutoCloseable listening = () -> {};
    Scheduler scheduler =
        (Scheduler)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Scheduler.class},
                (proxy, method, arguments) -> listening);
    List<String> described = new ArrayList<>();
    JsonObject document =
        JsonParser.parseString(ViewFiles.read(Routes.class, "openapi.json")).getAsJsonObject();
    for (var path : document.getAsJsonObject("paths").entrySet()) {
      path.getValue()
          .getAsJsonObject()
          .keySet()
          .forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey()));
    }

    try (Routes routes = new Routes(scheduler, null, null, null, null, 1)) {
      assertThat(routes.router().routes()).containsExactlyInAnyOrderElementsOf(described);
    }
  }
}
