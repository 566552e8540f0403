package org.gridpact.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.gridpact.api.Fault;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;
import org.gridpact.api.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  private final StringWriter messages = new StringWriter();
  private final Terminal terminal =
      new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(messages));

  @ParameterizedTest
  @CsvSource({"FAILED, 1", "INFEASIBLE, 3", "TIME_LIMIT, 4", "CANCELLED, 130"})
  void eachReasonHasItsExitCode(NoPlanException.Reason reason, int code) {
    assertThat(Failures.report(new NoPlanException(reason, "Why."), terminal)).isEqualTo(code);
    assertThat(messages.toString().strip()).isEqualTo("Why.");
  }

  @Test
  void aBugShowsNoStackTrace() {
    assertThat(Failures.report(new IllegalStateException("Oops"), terminal)).isEqualTo(1);
    assertThat(messages.toString()).contains("Oops", "GRIDPACT_DEBUG").doesNotContain("\tat ");
  }

  @Test
  void textFromAFileCannotSteerTheTerminal() {
    Fault fault = new Fault(Place.NOWHERE, "No site \033[2J.", "");
    assertThat(Failures.report(new InputException(fault), terminal)).isEqualTo(2);
    assertThat(messages.toString()).startsWith("No site ?[2J.");
  }
}
