package org.gridpact.connector.openems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class GridControlTest extends EdgeContract {
  @Override
  String control() {
    return "grid";
  }

  @Override
  protected OptionalDouble commandedKw() {
    return edge.gridKw();
  }

  @Test
  void passesOnTheEdgesRefusal() {
    assertThatThrownBy(() -> connect(secret(), Map.of("controller", "ctrl9")).control(orders(1)))
        .hasMessageContaining("No such component");
  }

  @Test
  void saysWhenTheConnectionIsNotHeld() throws IOException {
    connector().control(orders(0.5));
    edge.ahead = EdgeConnector.SETTLING.plusSeconds(1);
    connector().measure();
    assertThat(connector().control(orders(0.5)))
        .singleElement()
        .asString()
        .contains("grid was set to 0.5 kW but is at 3.0 kW");
  }
}
