package org.gridpact.it.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Supplier;
import org.gridpact.harness.Container;
import org.gridpact.harness.FrameworkKind;
import org.gridpact.harness.TestBundle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Bundle;

class ContainerTest {
  @ParameterizedTest
  @EnumSource
  void aComponentIsInstalledUpdatedConfiguredAndRemoved(FrameworkKind kind) throws Exception {
    try (Container container = Container.start(kind)) {
      TestBundle greeting = TestBundle.of("greeting", Greeting.class);
      Bundle bundle = container.install(greeting.build());
      assertThat(container.service(Supplier.class).get()).isEqualTo("1.0.0");

      container.update(bundle, greeting.header("Bundle-Version", "2.0.0").build());
      assertThat(container.service(Supplier.class).get()).isEqualTo("2.0.0");

      container.configure("greeting", Map.of("text", "hello"));
      assertThat(container.service(Supplier.class, "(text=hello)").get()).isEqualTo("hello");

      container.uninstall(bundle);
      assertThat(container.services(Supplier.class)).isEmpty();
    }
  }
}
