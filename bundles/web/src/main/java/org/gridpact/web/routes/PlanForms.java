package org.gridpact.web.routes;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.report.Reporter;
import org.gridpact.support.view.PlanView;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Json;
import org.gridpact.web.http.Problem;

/** Sends a plan in the form that the parameter {@code format} asks for. */
record PlanForms(PlanFormat format, Reporter reporter) {
  /** A form, with its media type and the name under which a browser saves it. */
  enum Form {
    JSON(Call.JSON, ""),
    CSV("text/csv;charset=utf-8", "schedule.csv"),
    HTML("text/html;charset=utf-8", "report.html"),
    VIEW(Call.JSON, "");

    private final String type;
    private final String file;

    Form(String type, String file) {
      this.type = type;
      this.file = file;
    }

    static Form askedBy(Call call) {
      String asked = call.parameter("format").orElse("json");
      return Arrays.stream(values())
          .filter(form -> Json.word(form).equals(asked))
          .findFirst()
          .orElseThrow(
              () -> new Problem(400, "format is \"" + asked + "\". Use json, csv or html."));
    }

    void send(Call call, byte[] body) throws IOException {
      if (!file.isEmpty()) {
        call.response().setHeader("Content-Disposition", "attachment; filename=\"" + file + "\"");
      }
      Call.send(call.response(), 200, type, body);
    }
  }

  /**
   * Writes a plan.
   *
   * @param inputs asked only for the forms that chart tariffs and forecasts
   */
  byte[] render(Form form, Plan plan, Supplier<Optional<Case>> inputs) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
      switch (form) {
        case JSON -> format.writeJson(plan, out);
        case CSV -> format.writeCsv(plan, out);
        case HTML -> reporter.write(inputs.get().orElseGet(() -> withoutInputs(plan)), plan, out);
        case VIEW -> PlanView.write(inputs.get().orElseGet(() -> withoutInputs(plan)), plan, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Case withoutInputs(Plan plan) {
    return new Case(
        plan.name(),
        "",
        plan.currency(),
        plan.horizon(),
        List.of(),
        List.of(),
        plan.strategy(),
        List.of());
  }
}
