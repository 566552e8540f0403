package org.gridpact.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Function;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.gridpact.api.NoPlanException;
import org.gridpact.support.natives.Jna;
import org.jspecify.annotations.Nullable;

/** The loaded library: one per class loader, made on first use, with no thread of its own. */
final class HighsLibrary {

  private static volatile @Nullable HighsLibrary loaded;
  private static volatile boolean failed;

  /** HiGHS's {@code HighsCCallbackType}. */
  public interface Interrupt extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  private final long handle;
  private final Map<String, Function> functions = new ConcurrentHashMap<>();
  private final Map<Thread, BooleanSupplier> stops = new ConcurrentHashMap<>();

  @SuppressWarnings({"FieldCanBeLocal", "UnnecessaryLambda"}) // JNA holds it only weakly.
  private final Interrupt interrupt = (type, message, out, in, user) -> poll(in);

  private final Pointer interruptPointer;

  private HighsLibrary(Path file) {
    if (Platform.isLinux()) {
      // The library's run path is empty, which means the working folder. What it needs is
      // loaded first, so that no file there can stand in for the system's.
      Jna.open("libpthread.so.0");
      Jna.open("libstdc++.so.6");
    }
    handle = Jna.open(file.toString());
    interruptPointer = Jna.pointerTo(interrupt);
  }

  /** False if this platform has no library, or if loading it has failed. */
  static boolean mayLoad() {
    return loaded != null || (!failed && LibraryFile.resource(LibraryFile.platform()).isPresent());
  }

  /** The library, or a {@link NoPlanException} that says why it cannot run here. */
  static synchronized HighsLibrary get() {
    HighsLibrary library = loaded;
    if (library == null) {
      try {
        library = LibraryFile.cached().load(HighsLibrary::new);
      } catch (IOException | LinkageError e) {
        failed = true;
        throw new NoPlanException(
            NoPlanException.Reason.FAILED,
            "The solver highs cannot run on "
                + LibraryFile.platform()
                + ": "
                + e.getMessage()
                + ". It needs the system's C++ runtime and a folder that it may write to and run"
                + " from. Mend that, or choose another solver.",
            e);
      }
      loaded = library;
    }
    return library;
  }

  Function function(String name) {
    return functions.computeIfAbsent(name, key -> Jna.function(handle, "Highs_" + key));
  }

  Pointer interruptPointer() {
    return interruptPointer;
  }

  /** Solves on the calling thread, until done or until {@code stop} says so. */
  void run(Pointer highs, BooleanSupplier stop) {
    stops.put(Thread.currentThread(), stop);
    try {
      function("run").invokeInt(new Object[] {highs});
    } finally {
      stops.remove(Thread.currentThread());
    }
  }

  private void poll(Pointer in) {
    BooleanSupplier stop = stops.get(Thread.currentThread());
    // The first field of the input is user_interrupt. HiGHS keeps it from one run to the next.
    in.setInt(0, stop != null && stop.getAsBoolean() ? 1 : 0);
  }
}
