package org.gridpact.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokensTest {
  @TempDir Path folder;

  @Test
  void aGeneratedTokenIsPrivateAndSurvivesARestart() throws IOException {
    String secret = Tokens.load(folder, Map.of()).generatedOperatorToken().orElseThrow();
    Tokens again = Tokens.load(folder, Map.of());

    assertThat(secret).hasSize(32);
    assertThat(again.accessOf("bearer " + secret)).contains(Access.OPERATOR);
    assertThat(again.accessOf("Bearer " + Files.readString(folder.resolve("viewer-token"))))
        .contains(Access.VIEWER);
    assertThat(again.whereabouts()).doesNotContain(secret);
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(Files.getPosixFilePermissions(folder.resolve("token")))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
  }

  @Test
  void theEnvironmentComesFirstAndIsNeverRepeated() throws IOException {
    Files.writeString(folder.resolve("token"), "old");
    Tokens tokens = Tokens.load(folder, Map.of("GRIDPACT_TOKEN", "new"));

    assertThat(tokens.accessOf("Bearer new")).contains(Access.OPERATOR);
    assertThat(tokens.accessOf("Bearer old")).isEmpty();
    assertThat(tokens.generatedOperatorToken()).isEmpty();
  }

  @Test
  void anEmptyTokenOpensNothing() throws IOException {
    Files.writeString(folder.resolve("token"), "\uFEFF \r\n");
    Tokens tokens = Tokens.load(folder, Map.of("GRIDPACT_TOKEN", " "));

    assertThat(Stream.of(null, "", "Bearer", "Bearer ", "Bearer  "))
        .allMatch(header -> tokens.accessOf(header).isEmpty());
  }

  @Test
  void theTwoRolesCannotShareAToken() {
    assertThatIOException()
        .isThrownBy(
            () ->
                Tokens.load(
                    folder, Map.of("GRIDPACT_TOKEN", "secret", "GRIDPACT_VIEWER_TOKEN", "secret")))
        .withMessageContaining("GRIDPACT_VIEWER_TOKEN")
        .withMessageNotContaining("secret");
  }
}
