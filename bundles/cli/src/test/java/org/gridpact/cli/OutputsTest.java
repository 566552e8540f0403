package org.gridpact.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridpact.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void aFailureHalfwayLeavesEveryOldFileAndNoDraft() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Outputs outputs =
        new Outputs()
            .add(first, out -> out.write("new"))
            .add(
                folder.resolve("second"),
                out -> {
                  out.write("half");
                  throw new IOException("No space left on device");
                });
    assertThatThrownBy(outputs::write)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("second", "No space");
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("first");
  }

  @Test
  void createsFoldersAndWritesUtf8() throws IOException {
    Path file = folder.resolve("a/b/file");
    new Outputs().add(file, out -> out.write("Ω")).write();
    assertThat(Files.readString(file)).isEqualTo("Ω");
  }

  @Test
  void aFileWhereAFolderBelongsIsFoundBeforeTheWork() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "");
    assertThatThrownBy(() -> Outputs.check(List.of(file.resolve("plan.json")), List.of()))
        .hasMessageContaining("not a writable folder");
  }
}
