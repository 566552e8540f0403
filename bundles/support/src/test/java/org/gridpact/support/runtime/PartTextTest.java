package org.gridpact.support.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        " gamma  gamma.load=1.5 scope=horizon ",
        "gamma:gamma.load=1.5,scope=horizon",
        "{\"type\": \"gamma\", \"scope\": \"horizon\", \"gamma\": {\"load\": 1.5}}"
      })
  void everyFormMeansTheSameAndPrintsBack(String text) {
    JsonElement part = PartText.parse(text, Place.NOWHERE);
    assertThat(part)
        .isEqualTo(JsonParser.parseString("{type: gamma, gamma: {load: 1.5}, scope: horizon}"));
    assertThat(PartText.parse(PartText.print(part), Place.NOWHERE)).isEqualTo(part);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma gamma=1,5",
        "gamma gamma=",
        "gamma a=1 a=2",
        "gamma a=1 a.b=2",
        ",",
        "{type: gamma}",
        "{} {}"
      })
  void refuses(String text) {
    assertThatThrownBy(() -> PartText.parse(text, Place.NOWHERE))
        .isInstanceOf(InputException.class);
  }
}
