package org.gridpact.web.http;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The two bearer tokens. Each comes from the environment, or else from a file made at first start.
 */
public final class Tokens {
  private static final int RANDOM_BYTES = 24;

  private record Token(String secret, String source, boolean generated) {
    boolean matches(String offered) {
      return MessageDigest.isEqual(
          offered.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
      return source;
    }
  }

  private final Token operator;
  private final Token viewer;

  private Tokens(Token operator, Token viewer) {
    this.operator = operator;
    this.viewer = viewer;
  }

  /** Reads the tokens, and makes those that are missing. */
  public static Tokens load(Path folder, Map<String, String> environment) throws IOException {
    Token operator = load("GRIDPACT_TOKEN", environment, folder.resolve("token"));
    Token viewer = load("GRIDPACT_VIEWER_TOKEN", environment, folder.resolve("viewer-token"));
    if (operator.matches(viewer.secret())) {
      throw new IOException(
          "The tokens in " + operator + " and " + viewer + " are the same. Change one of them.");
    }
    return new Tokens(operator, viewer);
  }

  private static Token load(String variable, Map<String, String> environment, Path file)
      throws IOException {
    String given = environment.getOrDefault(variable, "").strip();
    if (!given.isEmpty()) {
      return new Token(given, variable, false);
    }
    try {
      String kept = Files.exists(file) ? Files.readString(file).replace("\uFEFF", "").strip() : "";
      return new Token(
          kept.isEmpty() ? generate(file.toAbsolutePath()) : kept, file.toString(), true);
    } catch (IOException e) {
      throw new IOException(
          "Cannot keep a token in " + file + " (" + e + "). Mend that, or set " + variable + ".",
          e);
    }
  }

  private static String generate(Path file) throws IOException {
    byte[] random = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(random);
    String secret = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    Path folder = Files.createDirectories(Objects.requireNonNull(file.getParent()));
    // Only its owner can read a temporary file, and the move keeps that.
    Path draft = Files.writeString(Files.createTempFile(folder, "token", ".new"), secret + "\n");
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    return secret;
  }

  /** What an {@code Authorization} header allows, if anything. */
  public Optional<Access> accessOf(@Nullable String header) {
    String scheme = "Bearer ";
    if (header == null || !header.regionMatches(true, 0, scheme, 0, scheme.length())) {
      return Optional.empty();
    }
    String offered = header.substring(scheme.length()).strip();
    if (operator.matches(offered)) {
      return Optional.of(Access.OPERATOR);
    }
    return viewer.matches(offered) ? Optional.of(Access.VIEWER) : Optional.empty();
  }

  /** A sentence that says where the tokens are, and not what they are. */
  public String whereabouts() {
    return "The operator's token is in " + operator + ", the read-only one in " + viewer + ".";
  }

  /** The operator's token, unless it came from the environment. */
  public Optional<String> generatedOperatorToken() {
    return operator.generated() ? Optional.of(operator.secret()) : Optional.empty();
  }
}
