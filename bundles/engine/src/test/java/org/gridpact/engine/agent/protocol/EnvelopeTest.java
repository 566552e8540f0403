package org.gridpact.engine.agent.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gridpact.api.coordination.Offer;
import org.gridpact.api.coordination.Request;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  /** Version 1 as it stands on the wire. Agents of other releases depend on it. */
  private static final String QUOTED =
      "{\"version\":1,\"run\":\"r\",\"round\":7,\"type\":\"quoted\",\"body\":{\"offer\":{\"power\":[0.1,-2.0],\"sensitivity\":[[3.0],[4.0,5.0]]}}}";

  @Test
  void writesAndReadsVersionOne() {
    Offer offer = new Offer(new double[] {0.1, -2}, new double[][] {{3}, {4, 5}});
    Envelope envelope = new Envelope("r", 7, new Answer.Quoted(offer));
    assertThat(envelope.write()).isEqualTo(QUOTED);
    assertThat(Envelope.read(QUOTED, Answer.class).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(envelope);
  }

  @Test
  void readsNothingThatIsMalformed() {
    List<String> texts =
        new ArrayList<>(List.of("null", "[]", "{}", "7", "[".repeat(100_000), QUOTED + "x"));
    String[][] edits = {
      {"\"version\":1", "\"version\":2"},
      {"\"run\":\"r\",", ""},
      {"7", "7.5"},
      {"quoted", "quote"},
      {"0.1", "NaN"},
      {"0.1", "1e999"},
      {"0.1", "null"},
      {"0.1", "\"x\""},
      {"[3.0]", "null"},
      {"\"power\"", "\"other\""},
    };
    Arrays.stream(edits).forEach(edit -> texts.add(QUOTED.replace(edit[0], edit[1])));
    IntStream.range(0, QUOTED.length()).forEach(end -> texts.add(QUOTED.substring(0, end)));
    assertThat(texts).allSatisfy(text -> assertThat(Envelope.read(text, Answer.class)).isEmpty());
  }

  @Test
  void aMissingNumberOrFlagIsNotTakenForZero() {
    String end = new Envelope("r", 1, new Question.End(true)).write();
    assertThat(Envelope.read(end, Question.class)).isPresent();
    assertThat(Envelope.read(end.replace("\"confirmed\":true", ""), Question.class)).isEmpty();
    String quote =
        new Envelope(
                "r",
                1,
                new Question.Quote(
                    new Request(
                        new double[0], new double[0], new double[0], 2, Request.Curvature.FULL)))
            .write();
    assertThat(Envelope.read(quote.replace("\"smoothing\":2.0,", ""), Question.class)).isEmpty();
  }
}
