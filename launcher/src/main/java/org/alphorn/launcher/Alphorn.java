package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.alphorn.api.card.BadInputException;
import org.alphorn.launcher.input.FileTrouble;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, where every failure becomes one message and an exit status. */
public final class Alphorn {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final String TRACE = "alphorn.trace";

  private Alphorn() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT); // for the plugins' and the libraries' text too
    var out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    var err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(execute(out, err, arguments));
  }

  /** Runs a command line and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    int status =
        new CommandLine(new Commands(out, err))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((misuse, unused) -> explainUsage(misuse, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
            .execute(arguments);
    if (out.checkError() && status == 0) {
      status = explain(new IOException("standard output could not be written"), err);
    }
    err.flush();
    return status;
  }

  private static int explainUsage(ParameterException misuse, PrintWriter err) {
    CommandLine command = misuse.getCommandLine();
    err.println(misuse.getMessage());
    UnmatchedArgumentException.printSuggestions(misuse, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    }
    return BAD_INPUT;
  }

  private static int explain(Throwable failure, PrintWriter err) {
    boolean wrapper =
        failure instanceof ExecutionException || failure instanceof UncheckedIOException;
    if (wrapper && failure.getCause() != null) {
      return explain(failure.getCause(), err);
    }
    if (failure instanceof BadInputException) {
      err.println(failure.getMessage());
      return BAD_INPUT;
    }
    if (Boolean.getBoolean(TRACE)) {
      failure.printStackTrace(err);
    } else if (failure instanceof IOException trouble) {
      err.println("Failed: " + FileTrouble.describe(trouble) + ".");
    } else if (failure instanceof OutOfMemoryError) {
      err.println("Failed: out of memory. Allow more, as in ALPHORN_JAVA_OPTS=-Xmx8g.");
    } else {
      err.println("Failed: " + failure + " (ALPHORN_JAVA_OPTS=-D" + TRACE + "=true shows where).");
    }
    return FAILED;
  }
}
