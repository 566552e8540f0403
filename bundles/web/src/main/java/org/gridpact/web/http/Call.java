package org.gridpact.web.http;

import com.google.gson.JsonElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** One request that has passed the checks, and the means to answer it. */
public record Call(
    HttpServletRequest request,
    HttpServletResponse response,
    Access access,
    long id,
    int maxBodyBytes) {
  public static final String JSON = "application/json";

  /** Who asks, for the history of changes. */
  public String who() {
    return Json.word(access) + " at " + request.getRemoteAddr();
  }

  public Optional<String> parameter(String name) {
    return Optional.ofNullable(request.getParameter(name));
  }

  /** A parameter that is a whole number from 1 up to a limit. */
  public long count(String name, long ifAbsent, long most) {
    String text = parameter(name).orElse(null);
    if (text == null) {
      return ifAbsent;
    }
    long count = text.matches("\\d{1,18}") ? Long.parseLong(text) : 0;
    if (count < 1 || count > most) {
      throw new Problem(
          400, name + " is \"" + text + "\". Give a whole number from 1 to " + most + ".");
    }
    return count;
  }

  /** The body as text. */
  public String body() throws IOException {
    if (request.getContentLengthLong() > maxBodyBytes) {
      throw tooLarge();
    }
    byte[] bytes = request.getInputStream().readNBytes(maxBodyBytes + 1);
    if (bytes.length > maxBodyBytes) {
      throw tooLarge();
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new Problem(400, "The body is not UTF-8. Save it in that encoding.");
    }
  }

  private Problem tooLarge() {
    return new Problem(
        413,
        "The body is larger than "
            + (maxBodyBytes >> 20)
            + " MB. Put long series in files in the folder cases, or raise maxBodyMegabytes.");
  }

  public void send(int status, JsonElement json) throws IOException {
    send(status, JSON, json.toString());
  }

  public void send(int status, String type, String text) throws IOException {
    send(response, status, type, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void send(HttpServletResponse response, int status, String type, byte[] body)
      throws IOException {
    response.setStatus(status);
    response.setContentType(type);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}
