package org.gridpact.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.gridpact.api.InputException;
import org.gridpact.api.NoPlanException;

/** Turns whatever ends a command early into a message and an exit code. */
final class Failures {
  static final int NONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int TIME_LIMIT = 4;
  static final int CANCELLED = 130;

  private Failures() {}

  static int report(Throwable failure, Terminal terminal) {
    if (System.getenv("GRIDPACT_DEBUG") != null) {
      failure.printStackTrace(terminal.err());
    }
    if (failure instanceof InterruptedException || Thread.currentThread().isInterrupted()) {
      terminal.message("Cancelled.");
      return CANCELLED;
    }
    if (failure instanceof UncheckedIOException wrapper) {
      failure = Objects.requireNonNull(wrapper.getCause());
    }
    terminal.message(message(failure));
    if (failure instanceof NoPlanException noPlan) {
      return switch (noPlan.reason()) {
        case INFEASIBLE -> INFEASIBLE;
        case TIME_LIMIT -> TIME_LIMIT;
        case CANCELLED -> CANCELLED;
        case FAILED -> FAULT;
      };
    }
    return failure instanceof InputException || failure instanceof FileSystemException
        ? BAD_INPUT
        : FAULT;
  }

  /** Why a file could not be used, as a clause. */
  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "it does not exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }

  private static String message(Throwable failure) {
    if (failure instanceof InputException
        || failure instanceof NoPlanException
        || failure instanceof Services.MissingException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof FileSystemException file) {
      return file.getFile() + ": It cannot be used: " + reason(file) + ". Check the path.";
    }
    if (failure instanceof OutOfMemoryError) {
      return "gridpact: Java ran out of memory. Give it more, as in GRIDPACT_JAVA_OPTS=-Xmx8g.";
    }
    return "gridpact: This is a fault of Gridpact's: "
        + failure
        + "\nRun again with GRIDPACT_DEBUG=1 for the details to report.";
  }
}
