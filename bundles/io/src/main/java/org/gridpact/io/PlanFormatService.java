package org.gridpact.io;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import org.gridpact.api.io.PlanFormat;
import org.gridpact.api.plan.Plan;
import org.gridpact.io.plans.PlanReader;
import org.gridpact.io.plans.PlanWriter;
import org.gridpact.io.plans.ScheduleWriter;
import org.osgi.service.component.annotations.Component;

/** Stores plans as JSON and CSV. */
@Component
public final class PlanFormatService implements PlanFormat {
  @Override
  public void writeJson(Plan plan, Writer out) throws IOException {
    PlanWriter.write(plan, out);
  }

  @Override
  public void writeCsv(Plan plan, Writer out) throws IOException {
    ScheduleWriter.write(plan, out);
  }

  @Override
  public Plan readJson(Reader in, String name) throws IOException {
    return PlanReader.read(in, name);
  }
}
