package org.gridpact.it.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gridpact.harness.Product;
import org.gridpact.harness.ShippedCommand;
import org.gridpact.it.planning.Planning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
  @TempDir Path folder;

  /** The last four days are 0, 5, 10 and 20 kW over the forecast; the plan covers 10. */
  @Test
  void evaluateReplaysHeldOutDaysAsWorkedOutByHand() throws IOException {
    Files.writeString(folder.resolve("errors.csv"), "00:00\n1\n-1\n2\n-2\n0\n5\n10\n20\n");
    Files.writeString(
        folder.resolve("case.json"),
        Planning.text(
            1,
            """
            'sites': [{'id': 'home', 'imbalance': {'shortagePrice': 2, 'surplusPrice': 1}, 'assets': [
              {'id': 'demand', 'type': 'load', 'powerKw': 50,
               'error': {'belowKw': 0, 'aboveKw': 10, 'samples': {'file': 'errors.csv'}}},
              {'id': 'unit', 'type': 'generator', 'maxKw': 100, 'cost': {'b': 0.4}, 'reservePrice': 0.1}]}],
            'strategy': {'hedge': {'type': 'adjustable'}, 'uncertainty': {'type': 'box'}}
            """));
    var done =
        ShippedCommand.run(folder, "evaluate", "case.json", "--hold-out", "0.5", "-o", "found.md");
    assertThat(done.exitCode()).as(done.err()).isZero();
    // 21 ahead, then 0, 2, 4 and 4 + 20. Without a hedge 20 ahead, then 0, 10, 20 and 40.
    assertThat(Files.readString(folder.resolve("found.md")))
        .contains(
            "| Planned cost, EUR | 25.00 | 20.00 |",
            "| Price of robustness | 25.0 % | 0.0 % |",
            "| Periods held | 75.0 % | 25.0 % |",
            "| Mean cost | 28.50 | 28.50 | 37.50 |",
            "| CVaR at 95.0 % | 45.00 | 45.00 | 60.00 |",
            "| Unserved energy, kWh | 2.5 | 2.5 | 8.8 |");
  }

  @Test
  void compareSweepsASettingAndCostRisesWithReliability() {
    var done =
        ShippedCommand.run(
            folder,
            "compare",
            Product.example("risk-averse"),
            "--days",
            "100",
            "--hedge",
            "margin",
            "--uncertainty",
            "gamma",
            "--sweep",
            "uncertainty.gamma=0,0.5,2");
    assertThat(done.exitCode()).as(done.err()).isZero();
    List<String[]> rows =
        done.out()
            .lines()
            .filter(line -> line.startsWith("gamma="))
            .map(line -> line.split("[ %]+"))
            .toList();
    assertThat(rows).hasSize(3);
    for (int column : new int[] {1, 3}) {
      assertThat(
              rows.stream().map(row -> Double.parseDouble(row[column].replace(",", ""))).toList())
          .isSorted()
          .doesNotHaveDuplicates();
    }
    assertThat(folder.resolve("out/compare.html")).content().contains("measured reliability");
  }

  @Test
  void badFlagsAreBadInput() {
    var done =
        ShippedCommand.run(folder, "evaluate", Product.example("risk-averse"), "--hold-out", "30");
    assertThat(done.exitCode()).isEqualTo(2);
    assertThat(done.err()).contains("--hold-out", "30", "below 1");
    assertThat(folder).isEmptyDirectory();
  }
}
