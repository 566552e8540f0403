package org.gridpact.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gridpact.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrategyTextTest {
  @Test
  void settingsKeepTheirKinds() {
    assertThat(StrategyText.choice("cvar:level=.9,on=true,scope=site,n=+1e3", "--hedge"))
        .isEqualTo("{\"type\":\"cvar\",\"level\":0.9,\"on\":true,\"scope\":\"site\",\"n\":1000.0}");
  }

  @Test
  void quotesStayText() {
    assertThat(StrategyText.choice("a\"b\\", "--hedge")).isEqualTo("{\"type\":\"a\\\"b\\\\\"}");
  }

  @Test
  void aDecimalCommaIsRefusedNotCutOff() {
    assertThatThrownBy(() -> StrategyText.choice("gamma:gamma=1,5", "--uncertainty"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--uncertainty", "gamma=1,5", "point");
  }

  @Test
  void partsJoinAnEmptyOrAFilledObject() {
    Map<String, String> parts = Map.of("hedge", "none");
    assertThat(StrategyText.merge(" { } ", parts)).isEqualTo(" {\"hedge\": {\"type\":\"none\"} } ");
    assertThat(StrategyText.merge("{\"a\": 1}", parts))
        .isEqualTo("{\"hedge\": {\"type\":\"none\"}, \"a\": 1}");
  }

  @Test
  void aFileMayStartWithAByteOrderMark(@TempDir Path folder) throws IOException {
    for (var charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      Path file = Files.writeString(folder.resolve("strategy.json"), "\uFEFF{\"ä\": 1}", charset);
      assertThat(StrategyText.document(file.toString(), "--strategy")).isEqualTo("{\"ä\": 1}");
    }
  }
}
