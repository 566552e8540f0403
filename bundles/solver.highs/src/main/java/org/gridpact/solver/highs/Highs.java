package org.gridpact.solver.highs;

import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;

/** One native solver instance: silent, single-threaded, and used by one thread at a time. */
final class Highs implements AutoCloseable {
  private static final int ERROR = -1;

  /** The callbacks that interrupt the simplex method, the interior-point method and the search. */
  private static final int[] INTERRUPTS = {1, 2, 6};

  private final HighsLibrary library = HighsLibrary.get();
  private final Pointer instance = library.function("create").invokePointer(new Object[0]);

  /** HiGHS refused a call, as it does for numbers beyond its range. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String function) {
      super("HiGHS refused " + function);
    }
  }

  Highs() {
    set("output_flag", false);
    // Worker threads would outlive a run; sessions run side by side instead.
    set("threads", 1);
    call("setCallback", library.interruptPointer(), instance);
    for (int type : INTERRUPTS) {
      call("startCallback", type);
    }
  }

  /** Calls {@code Highs_<name>} with this instance and the given arguments. */
  void call(String name, Object... arguments) {
    if (ask(name, arguments) == ERROR) {
      throw new Refusal(name);
    }
  }

  int ask(String name, Object... arguments) {
    Object[] all = new Object[arguments.length + 1];
    all[0] = instance;
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    return library.function(name).invokeInt(all);
  }

  void run(BooleanSupplier stop) {
    // The time limit counts from the clocks' zero, not from the start of a run.
    call("zeroAllClocks");
    library.run(instance, stop);
  }

  void set(String option, boolean value) {
    call("setBoolOptionValue", text(option), value ? 1 : 0);
  }

  void set(String option, int value) {
    call("setIntOptionValue", text(option), value);
  }

  void set(String option, double value) {
    call("setDoubleOptionValue", text(option), value);
  }

  void set(String option, String value) {
    call("setStringOptionValue", text(option), text(value));
  }

  int count(String info) {
    int[] value = {0};
    ask("getIntInfoValue", text(info), value);
    return value[0];
  }

  double figure(String info, double ifUnknown) {
    double[] value = {ifUnknown};
    ask("getDoubleInfoValue", text(info), value);
    return value[0];
  }

  @Override
  public void close() {
    library.function("destroy").invokeVoid(new Object[] {instance});
  }

  /** A C string that needs no native memory, and so no cleaner. */
  private static byte[] text(String value) {
    return (value + '\0').getBytes(StandardCharsets.US_ASCII);
  }
}
