package org.gridpact.it.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridpact.api.io.CaseReader;
import org.gridpact.harness.Product;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each example, saved again as other programs and locales would, is the same case and plan. */
class ResavedExamplesTest {
  private record Form(String name, String charset, String lineEnd, UnaryOperator<String> row) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("excel-utf8", "UTF-8", "\r\n", row -> row + ",,"),
          new Form(
              "excel-german",
              "windows-1252",
              "\r\n",
              row ->
                  comma(row.replace(',', ';'))
                      .replaceAll(
                          "(\\d{4})-(\\d\\d)-(\\d\\d)T(\\d\\d:\\d\\d)[^;]*", "$3.$2.$1 $4")),
          new Form("excel-unicode", "UTF-16", "\r\n", row -> comma(row.replace(',', '\t'))),
          new Form("powershell", "UTF-16", "\r\n", row -> '"' + row.replace(",", "\",\"") + '"'),
          new Form("one-cell-a-row", "UTF-8", "\r", row -> '"' + row + '"'));

  @TempDir Path folder;

  private static String comma(String row) {
    return row.replaceAll("(\\d)\\.(\\d)", "$1,$2");
  }

  private static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }

  private Path resave(Path example, Form form) throws IOException {
    Path copy =
        Files.createDirectories(
            folder.resolve(form.name()).resolve(example.getFileName().toString()));
    for (Path file : list(example)) {
      String name = file.getFileName().toString();
      if (name.endsWith(".csv") || name.endsWith(".json")) {
        String text =
            Files.readAllLines(file).stream()
                .map(name.endsWith(".csv") ? form.row() : UnaryOperator.identity())
                .collect(Collectors.joining(form.lineEnd()));
        String charset =
            name.endsWith(".json") && !form.charset().equals("UTF-16") ? "UTF-8" : form.charset();
        Files.write(
            copy.resolve(name),
            ((charset.equals("UTF-8") ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
      }
    }
    return copy.resolve("case.json");
  }

  @Test
  void everyFormIsTheSameCase() throws IOException {
    CaseReader reader = Planning.service(CaseReader.class);
    List<Path> examples =
        list(Product.root().resolve("examples")).stream()
            .filter(example -> Files.exists(example.resolve("case.json")))
            .toList();
    assertThat(examples).hasSizeGreaterThanOrEqualTo(3);
    for (Path example : examples) {
      String clean = reader.write(Planning.read(example.resolve("case.json"), "{}"));
      for (Form form : FORMS) {
        assertThat(reader.write(Planning.read(resave(example, form), "{}")))
            .as("%s as %s", example.getFileName(), form.name())
            .isEqualTo(clean);
      }
    }
  }

  @Test
  void andSoTheSamePlan() throws IOException {
    Path clean = Product.example("commitment");
    assertThat(
            Planning.plan(Planning.read(resave(clean.getParent(), FORMS.get(1)), "{}")).objective())
        .isCloseTo(Planning.plan(Planning.read(clean, "{}")).objective(), within(1e-6));
  }
}
