package org.gridpact.studies.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.model.Case;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Strategy;
import org.gridpact.api.program.SolverSession;
import org.gridpact.api.report.Document;
import org.gridpact.api.uncertainty.Exposure;
import org.gridpact.api.uncertainty.Polyhedron;
import org.gridpact.api.uncertainty.UncertaintySet;
import org.gridpact.studies.replay.Cells;
import org.gridpact.studies.replay.Days;
import org.gridpact.studies.replay.Judge;
import org.gridpact.studies.replay.Verdict;
import org.gridpact.support.uncertainty.Errors;
import org.gridpact.support.uncertainty.Region;

/** Does RKDE halve the price of robustness of a Γ set? */
record DensityClaim(Village village, Judge judge) {
  private static final Weather WEATHER = new Weather(0.8, 0, 1);
  private static final double RELIABILITY = 0.95;
  private static final double ABOUT_HALF = 0.6;
  private static final int SAMPLES = 1000;

  private record Contender(String label, String set, String size, double largest) {}

  private static final List<Contender> CONTENDERS =
      List.of(
          new Contender(
              "Γ on the samples' range", "'gamma', 'gamma': 0, 'confidence': 1", "gamma", 2),
          new Contender("RKDE", "'rkde'", "confidence", 1),
          new Contender("RKDE, φ = 0.2", "'rkde', 'phi': 0.2", "confidence", 1),
          new Contender("Plain quantiles, φ = 0.2", "'box', 'phi': 0.2", "confidence", 1));

  List<Document.Block> test() {
    double[][][] clean = WEATHER.shares(2, SAMPLES, 11);
    List<Document.Block> blocks = new ArrayList<>();
    blocks.add(
        new Document.Text(
            "RKDE against Γ",
            "Mohseni and Pishvaee (2023) report about half the price of robustness for RKDE with a"
                + " band φ, against a Γ set on the data's range, each at a size of their choosing."
                + " Here each set is also sized until it holds 95 % of the test periods. The hedge"
                + " is adjustable, the sets are fitted on 1000 days of solar and wind errors, and"
                + " the contaminated data adds 100 days of readings anywhere within ten sigmas."
                + " Errors are correlated by 0.8 from hour to hour."));
    blocks.addAll(test("Clean samples", village.withSamples(clean[0], clean[1])));
    blocks.addAll(
        test(
            "Contaminated samples",
            village.withSamples(
                Weather.contaminated(clean[0], 12), Weather.contaminated(clean[1], 13))));
    return blocks;
  }

  private List<Document.Block> test(String title, Village.Variant variant) {
    Days days = WEATHER.testDays();
    Verdict unhedged = judge.judge(village.read(variant, "{}"), days);
    List<List<String>> rows = new ArrayList<>();
    Verdict wide = judge.judge(adjustable(variant, "'gamma', 'gamma': 1.2, 'confidence': 1"), days);
    Verdict narrow =
        judge.judge(adjustable(variant, "'rkde', 'confidence': 0.95, 'phi': 0.2"), days);
    rows.add(row("Γ on the samples' range", "gamma 1.2, by hand", wide, unhedged));
    rows.add(row("RKDE, φ = 0.2", "confidence 0.95, by hand", narrow, unhedged));
    List<Verdict> sized = new ArrayList<>();
    for (Contender contender : CONTENDERS) {
      Case problem = adjustable(variant, contender.set());
      double size = size(problem, contender, unhedged.sites().get(0).site(), days);
      Verdict verdict = judge.judge(resized(problem, contender, size), days);
      sized.add(verdict);
      rows.add(
          row(
              contender.label(),
              contender.size() + " " + Cells.number(size, 3),
              verdict,
              unhedged));
    }
    ToDoubleFunction<Verdict> price = verdict -> verdict.priceOfRobustness(unhedged);
    IntFunction<String> ratio =
        k -> Cells.number(price.applyAsDouble(sized.get(k)) / price.applyAsDouble(sized.get(0)), 2);
    Verdict banded = sized.get(2);
    double factor = price.applyAsDouble(banded) / price.applyAsDouble(sized.get(0));
    String finding =
        ("Sized by hand, RKDE with its band has %s times the price of Γ, and holds %s of periods"
                + " against %s. At equal reliability the factor is %s, so the claim of about half %s."
                + " Without the band it is %s, and plain quantiles with the band give %s.")
            .formatted(
                Cells.number(price.applyAsDouble(narrow) / price.applyAsDouble(wide), 2),
                Cells.percent(narrow.periodsHeld()),
                Cells.percent(wide.periodsHeld()),
                ratio.apply(2),
                factor <= ABOUT_HALF ? "stands" : "does not hold",
                ratio.apply(1),
                ratio.apply(3));
    List<String> header =
        List.of(
            "Set",
            "Size",
            "Periods held",
            "Price of robustness",
            "Mean cost",
            "Days dearer than planned");
    return List.of(new Document.Table(title, header, rows), new Document.Text("", finding));
  }

  private static List<String> row(String label, String size, Verdict verdict, Verdict unhedged) {
    return List.of(
        label,
        size,
        Cells.percent(verdict.periodsHeld()),
        Cells.percent(verdict.priceOfRobustness(unhedged)),
        Cells.money(verdict.rule().mean()),
        Cells.percent(dearer(verdict)));
  }

  private static double dearer(Verdict verdict) {
    return verdict.rule().shareAbove(verdict.plan().objective());
  }

  private Case adjustable(Village.Variant variant, String set) {
    return village.read(
        variant, "{'hedge': {'type': 'adjustable'}, 'uncertainty': {'type': " + set + "}}");
  }

  /** The size at which the set holds the wanted share of the very periods that it is tested on. */
  private double size(Case problem, Contender contender, Exposure site, Days days) {
    List<double[]> netKw =
        Arrays.stream(days.at(site))
            .map(d -> Errors.netKw(site.errors(), d, Weather.HOURS))
            .toList();
    double low = 0;
    double high = contender.largest();
    Choice solverChoice = problem.strategy().get(Strategy.Part.SOLVER);
    try (SolverSession solver =
        judge.planner().solver(solverChoice, judge.providers(), judge.control())) {
      while (high - low > 1e-4) {
        double middle = (low + high) / 2;
        Choice choice =
            resized(problem, contender, middle).strategy().get(Strategy.Part.UNCERTAINTY);
        Polyhedron shaped =
            set(choice).shape(site.errors(), choice.settings(), problem.horizon(), judge.control());
        Region net = Region.ofNetErrors(site.errors(), shaped, () -> solver);
        long held = 0;
        for (double[] day : netKw) {
          held += IntStream.range(0, day.length).filter(t -> day[t] >= net.low(t)).count();
        }
        if (held >= RELIABILITY * netKw.size() * Weather.HOURS) {
          high = middle;
        } else {
          low = middle;
        }
      }
    }
    return high;
  }

  private Case resized(Case problem, Contender contender, double size) {
    Choice choice = problem.strategy().get(Strategy.Part.UNCERTAINTY);
    Settings settings =
        choice
            .settings()
            .with(contender.size(), size)
            .withDefaults(set(choice).describe().settings(), Weather.HOURS);
    return problem.withStrategy(
        problem.strategy().with(Strategy.Part.UNCERTAINTY, new Choice(choice.type(), settings)));
  }

  private UncertaintySet set(Choice choice) {
    return judge.providers().get(UncertaintySet.class, choice.type(), Place.NOWHERE);
  }
}
