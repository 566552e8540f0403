package org.gridpact.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gridpact.cli.serve.ServeCommand;

/** Every command, in the order of the help page. */
final class Commands {
  private Commands() {}

  static Map<String, Class<? extends BaseCommand>> byName() {
    Map<String, Class<? extends BaseCommand>> all = new LinkedHashMap<>();
    // Planning
    all.put("plan", PlanCommand.class);
    all.put("validate", ValidateCommand.class);
    all.put("services", ServicesCommand.class);

    // Cases and data files
    all.put("init", InitCommand.class);
    all.put("inspect", InspectCommand.class);
    all.put("import", ImportCommand.class);
    all.put("schema", SchemaCommand.class);

    // Judging strategies
    all.put("evaluate", EvaluateCommand.class);
    all.put("compare", CompareCommand.class);
    all.put("claims", ClaimsCommand.class);

    // Forecasting
    all.put("forecast", ForecastCommand.class);
    all.put("backtest", BacktestCommand.class);

    // Operating
    all.put("serve", ServeCommand.class);

    // Trading between machines
    all.put("agent", AgentCommand.class);

    return all;
  }
}
