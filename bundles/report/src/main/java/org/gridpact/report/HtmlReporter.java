package org.gridpact.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.gridpact.api.model.Case;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.report.Document;
import org.gridpact.api.report.Reporter;
import org.gridpact.support.view.PlanView;
import org.gridpact.support.view.ViewFiles;
import org.osgi.service.component.annotations.Component;

/**
 * Writes a page as its data beside the script that draws it. The page's own policy lets nothing
 * else run or load.
 */
@Component
public final class HtmlReporter implements Reporter {
  @Override
  public void write(Case problem, Plan plan, Writer out) throws IOException {
    String script = Script.startingAt("report.js");
    begin(plan.name(), script, out);
    PlanView.write(problem, plan, out);
    end(script, out);
  }

  @Override
  public void write(Document document, Writer out) throws IOException {
    String script = Script.startingAt("study.js");
    begin(document.title(), script, out);
    DocumentView.write(document, out);
    end(script, out);
  }

  private static void begin(String title, String script, Writer out) throws IOException {
    out.write("<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    out.write("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';");
    out.write(
        " base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; script-src 'sha256-");
    out.write(hash(script));
    out.write(
        "'\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>");
    out.write(title.replace("&", "&amp;").replace("<", "&lt;"));
    out.write(" · Gridpact</title>\n<style>\n");
    out.write(ViewFiles.read(HtmlReporter.class, "view/view.css"));
    out.write(ViewFiles.read(HtmlReporter.class, "view/chart.css"));
    out.write(
        "</style>\n<body>\n<noscript>This page needs JavaScript to draw its charts.</noscript>\n");
    out.write("<script type=\"application/json\" id=\"data\">");
  }

  private static void end(String script, Writer out) throws IOException {
    out.write("</script>\n<script type=\"module\">");
    out.write(script);
    out.write("</script>\n</body>\n</html>\n");
  }

  private static String hash(String script) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return Base64.getEncoder()
          .encodeToString(digest.digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime must have SHA-256.", e);
    }
  }
}
