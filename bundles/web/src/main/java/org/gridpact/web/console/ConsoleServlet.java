package org.gridpact.web.console;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridpact.support.view.ViewFiles;
import org.gridpact.web.http.Call;
import org.gridpact.web.http.Headers;

/** Serves the console's own files. They hold no data, and so need no token. */
public final class ConsoleServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final Pattern FILE = Pattern.compile("/((?:view/)?[a-z-]+\\.(html|js|css|svg))");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Headers.protect(response);
    String path = request.getRequestURI();
    Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
    boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    Optional<String> text =
        reads && file.matches()
            ? ViewFiles.find(ConsoleServlet.class, file.group(1))
            : Optional.empty();
    String type = text.isPresent() ? TYPES.get(file.group(2)) : "text/plain";
    byte[] body =
        text.orElse("There is no such page. The console is at /.\n")
            .getBytes(StandardCharsets.UTF_8);
    Call.send(response, text.isPresent() ? 200 : 404, type + ";charset=utf-8", body);
  }
}
