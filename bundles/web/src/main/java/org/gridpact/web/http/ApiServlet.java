package org.gridpact.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The one door to the routes. Origin, token and role are checked before any route sees a call. */
public final class ApiServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private final transient Router router;
  private final transient Tokens tokens;
  private final int maxBodyBytes;

  public ApiServlet(Router router, Tokens tokens, int maxBodyBytes) {
    this.router = router;
    this.tokens = tokens;
    this.maxBodyBytes = maxBodyBytes;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Headers.protect(response);
    try {
      route(request, response);
    } catch (IOException clientLeft) {
      // Routes do no other input or output. It is how most event streams end, and is no fault.
      if (!response.isCommitted()) {
        response.setStatus(400);
      }
    } catch (RuntimeException failure) {
      Problem problem = Problem.of(failure);
      if (!response.isCommitted()) {
        if (request.getContentLengthLong() > 0 || request.getHeader("Transfer-Encoding") != null) {
          // The body may be unread, so the client must not reuse this connection.
          response.setHeader("Connection", "close");
        }
        byte[] body = problem.json().toString().getBytes(StandardCharsets.UTF_8);
        Call.send(response, problem.status(), "application/problem+json", body);
      }
    } finally {
      router.answered(response.getStatus());
    }
  }

  private void route(HttpServletRequest request, HttpServletResponse response) throws IOException {
    if (Headers.crossSite(request)) {
      throw new Problem(403, "Pages of other sites may not call this API.");
    }
    Access access = tokens.accessOf(request.getHeader("Authorization")).orElse(null);
    if (access == null) {
      response.setHeader("WWW-Authenticate", "Bearer realm=\"gridpact\"");
      throw new Problem(
          401, "The token is missing or wrong. Send the header \"Authorization: Bearer TOKEN\".");
    }
    String path = request.getRequestURI();
    Router.Match match =
        router
            .find(path)
            .orElseThrow(
                () ->
                    new Problem(
                        404,
                        "There is no route "
                            + path
                            + ". "
                            + Router.BASE
                            + "/openapi.json lists them."));
    String method = request.getMethod();
    Router.Handler handler = match.methods().get(method);
    if (handler == null) {
      String allowed = String.join(", ", match.methods().keySet());
      response.setHeader("Allow", allowed);
      throw new Problem(405, path + " takes " + allowed + ", not " + method + ".");
    }
    if (access != Access.OPERATOR && !method.equals("GET")) {
      throw new Problem(403, "This token may only read. Use the operator's token.");
    }
    handler.handle(new Call(request, response, access, match.id(), maxBodyBytes));
  }
}
