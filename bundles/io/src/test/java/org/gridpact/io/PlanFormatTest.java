package org.gridpact.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.gridpact.api.Horizon;
import org.gridpact.api.InputException;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.plan.AssetPlan;
import org.gridpact.api.plan.CoordinationLog;
import org.gridpact.api.plan.LinkPlan;
import org.gridpact.api.plan.Plan;
import org.gridpact.api.plan.Protection;
import org.gridpact.api.plan.Role;
import org.gridpact.api.plan.SitePlan;
import org.junit.jupiter.api.Test;

class PlanFormatTest {
  private static final PlanFormat FORMAT = new PlanFormatService();
  private static final Horizon HORIZON =
      new Horizon(
          ZonedDateTime.parse("2024-10-27T02:00+02:00[Europe/Berlin]"), Duration.ofHours(1), 2);

  private final Random random = new Random(1);

  /** A plan in which every component of every record, however new, has a value of its own. */
  Plan filled() {
    return (Plan) fill(Plan.class);
  }

  private Object fill(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] of = generic.getActualTypeArguments();
      if (generic.getRawType() == List.class) {
        return List.of(fill(of[0]), fill(of[0]));
      }
      Map<Object, Object> map = new LinkedHashMap<>();
      // Names that clash with the format's own keys must survive too.
      for (Object key :
          of[0] == String.class
              ? List.of("powerKw", "cost", "type", "series")
              : List.of(Strategy.Part.values())) {
        map.put(key, fill(of[1]));
      }
      return map;
    }
    Class<?> raw = (Class<?>) type;
    Map<Class<?>, Supplier<Object>> simple =
        Map.of(
            String.class,
            () -> "té\"xt\n" + random.nextInt(),
            double.class,
            random::nextGaussian,
            Double.class,
            random::nextGaussian,
            int.class,
            () -> random.nextInt(1000) + 1,
            long.class,
            () -> (long) random.nextInt() << 8,
            boolean.class,
            () -> true,
            double[].class,
            () -> random.doubles(2).toArray(),
            double[][].class,
            () -> new double[][] {{random.nextDouble()}, {Double.NaN, Double.NEGATIVE_INFINITY}},
            Horizon.class,
            () -> HORIZON,
            Settings.class,
            () ->
                Settings.of(
                    new TreeMap<>(
                        Map.of(
                            "gap",
                            1e-4,
                            "rule",
                            "net",
                            "on",
                            true,
                            "gamma",
                            new double[] {1, 2}))));
    if (simple.containsKey(raw)) {
      return simple.get(raw).get();
    } else if (raw.isEnum()) {
      return raw.getEnumConstants()[1];
    }
    assertThat(raw.isRecord()).as("%s is a record or a type that this test knows", raw).isTrue();
    RecordComponent[] components = raw.getRecordComponents();
    try {
      return raw.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(
              Arrays.stream(components)
                  .map(component -> fill(component.getGenericType()))
                  .toArray());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static String json(Plan plan) throws IOException {
    StringWriter out = new StringWriter();
    FORMAT.writeJson(plan, out);
    return out.toString();
  }

  /** A plan of one site with one asset, which is linked to a remote site. */
  static Plan small(String site, String asset) {
    double[] power = {-1.5, 2e-6};
    SitePlan own =
        new SitePlan(
            3,
            Map.of(
                asset,
                new AssetPlan(
                    "battery",
                    Role.STORAGE,
                    new TreeMap<>(
                        Map.of("powerKw", power, "energyKwh", new double[] {1e7, 1.0 / 3})),
                    Map.of("wear", 3.0))),
            Protection.none(2),
            Map.of("lossKw", new double[] {0.5, 0.25}),
            Map.of("voltagePu", Map.of("7", new double[] {1, 0.9})));
    return new Plan(
        "n",
        "EUR",
        HORIZON,
        Plan.Status.OPTIMAL,
        null,
        3,
        0,
        new Strategy(
            Map.of(
                Strategy.Part.UNCERTAINTY,
                new Choice("gamma", Settings.of(Map.of("gamma", new double[] {2, 2}))))),
        List.of("highs"),
        List.of(),
        Map.of(site, own),
        Map.of("cable", new LinkPlan(site, "far", new double[] {-2, 0}, new double[2], null)),
        Map.of(),
        new CoordinationLog(0, 0, Map.of()),
        List.of());
  }

  @Test
  void everyComponentOfEveryRecordIsStored() throws IOException {
    Plan plan = filled();
    assertThat(FORMAT.readJson(new StringReader(json(plan)), "plan.json"))
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Place.class)
        .withEqualsForType((a, b) -> a.equals(b), Double.class)
        .isEqualTo(plan);
  }

  @Test
  void theFixedPathsAreWhereOtherProgramsLookForThem() throws IOException {
    JsonObject plan = JsonParser.parseString(json(small("quay", "store"))).getAsJsonObject();
    Map.of(
            "format",
            "1",
            "status",
            "'optimal'",
            "times",
            "['2024-10-27T02:00:00+02:00', '2024-10-27T02:00:00+01:00']",
            "strategy.uncertainty",
            "{type: gamma, gamma: 2}",
            "sites.quay.assets.store.powerKw",
            "[-1.5, 2e-6]",
            "sites.quay.marginKw",
            "[0, 0]",
            "sites.quay.lossKw",
            "[0.5, 0.25]",
            "sites.quay.voltagePu.7",
            "[1, 0.9]",
            "settlement",
            "{}",
            "coordination.rounds",
            "0")
        .forEach(
            (path, expected) -> {
              com.google.gson.JsonElement found = plan;
              for (String key : path.split("\\.")) {
                found = found.getAsJsonObject().get(key);
              }
              assertThat(found).as(path).isEqualTo(JsonParser.parseString(expected));
            });
    assertThat(plan.has("gap")).isFalse();
  }

  @Test
  void aDamagedOrNewerPlanIsRefused() throws IOException {
    String json = json(small("quay", "store"));
    Map.of(
            json.replace("\"format\": 1", "\"format\": 2"),
            "newer",
            json.replace("[0.5, 0.25]", "[0.5]"),
            "sites.quay.lossKw",
            json.substring(0, 300),
            "plan.json")
        .forEach(
            (text, mention) ->
                assertThatThrownBy(() -> FORMAT.readJson(new StringReader(text), "plan.json"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(mention));
  }

  private static String csv(Plan plan) throws IOException {
    StringWriter out = new StringWriter();
    FORMAT.writeCsv(plan, out);
    return out.toString();
  }

  @Test
  void theScheduleHasARowPerPartAndPeriod() throws IOException {
    assertThat(csv(small("quay", "store")).lines())
        .containsExactly(
            "time,site,asset,type,powerKw,energyKwh,lossKw,marginKw",
            "2024-10-27T02:00:00+02:00,quay,store,battery,-1.5,10000000,,",
            "2024-10-27T02:00:00+01:00,quay,store,battery,0.000002,0.333333,,",
            "2024-10-27T02:00:00+02:00,quay,cable,link,2,,,",
            "2024-10-27T02:00:00+01:00,quay,cable,link,0,,,",
            "2024-10-27T02:00:00+02:00,quay,,site,,,0.5,0",
            "2024-10-27T02:00:00+01:00,quay,,site,,,0.25,0",
            "2024-10-27T02:00:00+02:00,far,cable,link,-2,,,",
            "2024-10-27T02:00:00+01:00,far,cable,link,0,,,");
  }

  @Test
  void noNameBecomesAFormula() throws IOException {
    CSVRecord row =
        CSVFormat.DEFAULT
            .parse(new StringReader(csv(small("=SUM(1,\"2\")", " @a;-1"))))
            .getRecords()
            .get(1);
    assertThat(row.toList()).contains("'=SUM(1,\"2\")", " '@a;'-1");
    assertThat(csv(small("Süd", "a"))).startsWith("\uFEFFtime");
  }
}
