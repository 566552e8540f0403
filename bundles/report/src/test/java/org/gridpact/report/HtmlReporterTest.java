package org.gridpact.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gridpact.api.Horizon;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Site;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.gridpact.api.plan.Statement;
import org.gridpact.api.report.Document;
import org.gridpact.support.view.ViewWriter;
import org.junit.jupiter.api.Test;

class HtmlReporterTest {
  private static final String MARKUP = "</script><!--<img src=x>\"\\\n&amp;";
  private static final Horizon HORIZON =
      new Horizon(
          ZonedDateTime.parse("2026-06-15T00:00+02:00[Europe/Berlin]"), Duration.ofHours(1), 2);

  @Test
  void namesStayText() throws IOException {
    String page = page();

    assertThat(page).doesNotContain("<img", "<!--");
    assertThat(page.split("</script>", -1)).hasSize(3);
    assertThat(site(page, 0).get("id").getAsString()).isEqualTo(MARKUP);
  }

  @Test
  void anUnknownAssetKeepsItsRoleAndEverySeriesThatIsNotZero() throws IOException {
    JsonObject asset = site(page(), 0).getAsJsonArray("assets").get(0).getAsJsonObject();

    assertThat(asset.get("role").getAsString()).isEqualTo("FLEXIBLE_DEMAND");
    assertThat(asset.getAsJsonObject("series").keySet())
        .containsExactlyInAnyOrder("powerKw", "tankCelsius");
    assertThat(asset.getAsJsonObject("inputs").keySet()).containsExactly("heatPrice");
  }

  @Test
  void aSiteOnAnotherMachineIsListedWithoutACost() throws IOException {
    JsonObject remote = site(page(), 1);

    assertThat(remote.get("id").getAsString()).isEqualTo("far");
    assertThat(remote.get("cost").isJsonNull()).isTrue();
    assertThat(remote.getAsJsonObject("statement").get("saving").getAsDouble()).isEqualTo(0.25);
  }

  @Test
  void aStudysGapsBecomeNull() throws IOException {
    var trace =
        new Document.Trace(
            "a",
            Document.Style.LINE,
            new double[] {1, 2},
            new double[] {Double.NaN, 1e-9},
            new double[0]);
    var chart = new Document.Chart("c", "x", "y", null, List.of(trace));
    StringWriter out = new StringWriter();
    new HtmlReporter().write(new Document(MARKUP, List.of(chart)), out);

    assertThat(out.toString()).contains("\"y\":[null,1.0E-9]").doesNotContain("<img");
  }

  @Test
  void joinedModulesShareNoNameAndImportNothing() {
    for (String entry : List.of("report.js", "study.js")) {
      String script = Script.startingAt(entry);
      var names = Pattern.compile("(?m)^(?:const|let|function) (\\w+)").matcher(script).results();

      assertThat(names.map(name -> name.group(1))).contains("chart").doesNotHaveDuplicates();
      assertThat(script).doesNotContain("\nimport ", "\nexport ", "</script", "<!--");
    }
  }

  @Property(tries = 300, seed = "1")
  void seriesKeepFiveDigitsAndTextSurvives(@ForAll double value, @ForAll String text)
      throws IOException {
    StringWriter out = new StringWriter();
    new ViewWriter(out).open('[').series(new double[] {value}).text(text).close(']').flush();
    var read = JsonParser.parseString(out.toString()).getAsJsonArray();

    assertThat(read.get(0).getAsDouble())
        .isCloseTo(value, within(5.1e-5 * Math.max(0.1, Math.abs(value))));
    assertThat(read.get(1).getAsString()).isEqualTo(text);
  }

  private static JsonObject site(String page, int index) {
    int start = page.indexOf("id=\"data\">") + "id=\"data\">".length();
    JsonElement data =
        JsonParser.parseString(page.substring(start, page.indexOf("</script>", start)));
    return data.getAsJsonObject().getAsJsonArray("sites").get(index).getAsJsonObject();
  }

  private static String page() throws IOException {
    double[] zero = {0, 0};
    double[] draw = {-3, -4};
    Settings settings =
        Settings.of(Map.of("heatPrice", new double[] {1, 2}, "wearPrice", new double[] {1, 1}));
    Site site =
        new Site(
            MARKUP,
            List.of(new Asset("pump", "heat-pump", null, settings)),
            null,
            null,
            false,
            Place.NOWHERE);
    Strategy strategy = new Strategy(Map.of());
    Case problem =
        new Case(MARKUP, MARKUP, "EUR", HORIZON, List.of(site), List.of(), strategy, List.of());
    var series = Map.of("powerKw", draw, "tankCelsius", new double[] {50, 55}, "shedKw", zero);
    AssetPlan pump = new AssetPlan("heat-pump", Role.FLEXIBLE_DEMAND, series, Map.of("wear", 1.0));
    Plan plan =
        new Plan(
            MARKUP,
            "EUR",
            HORIZON,
            Plan.Status.OPTIMAL,
            0.0,
            1,
            0,
            strategy,
            List.of("highs"),
            List.of(MARKUP),
            Map.of(
                MARKUP,
                new SitePlan(1, Map.of("pump", pump), Protection.none(2), Map.of(), Map.of())),
            Map.of("cable", new LinkPlan(MARKUP, "far", draw, zero, null)),
            Map.of("far", new Statement(null, -1, null, 0.25, Map.of("cable", -1.0))),
            new CoordinationLog(1, 0, Map.of()),
            List.of());
    StringWriter out = new StringWriter();
    new HtmlReporter().write(problem, plan, out);
    return out.toString();
  }
}
