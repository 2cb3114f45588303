package org.alphorn.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.alphorn.api.card.BadInputException;
import org.alphorn.kernel.simd.Lanes;
import org.alphorn.launcher.cli.Commands;
import org.alphorn.launcher.cli.SampleSetRun;
import org.alphorn.launcher.cli.ShowerCommand;
import org.alphorn.launcher.cli.StandardOutput;
import org.alphorn.launcher.input.FileErrors;
import org.alphorn.launcher.job.StopSignal;
import org.alphorn.launcher.plugins.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.UsageMessageSpec;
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
    var out = new PrintWriter(new StandardOutput(), true, UTF_8);
    var err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    StopSignal.exit(execute(out, err, Lanes::widest, arguments));
  }

  /** Runs a command line and returns its exit status. */
  static int execute(
      PrintWriter out, PrintWriter err, Supplier<Lanes> widestLanes, String... arguments) {
    var commands = new Commands(out, err, widestLanes);
    var commandLine = new CommandLine(commands).addSubcommand(new ShowerCommand(out, err));
    commandLine
        .getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_FOOTER_HEADING, help -> commands.processes());
    int status =
        commandLine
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
    int status = failure instanceof BadInputException ? BAD_INPUT : FAILED;
    if (wrapper && failure.getCause() != null) {
      status = explain(failure.getCause(), err);
    } else if (status == FAILED && Boolean.getBoolean(TRACE)) {
      failure.printStackTrace(err);
    } else {
      err.println(describe(failure));
    }
    Stream.of(failure.getSuppressed())
        .filter(SampleSetRun.WorkKept.class::isInstance)
        .forEach(kept -> err.println(kept.getMessage()));
    return status;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof StopSignal.Stopped) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof IOException error) {
      return "Failed: " + FileErrors.describe(error) + ".";
    } else if (failure instanceof OutOfMemoryError) {
      return "Failed: out of memory. Allow more, as in ALPHORN_JAVA_OPTS=-Xmx8g.";
    }
    return "Failed: %s%s (ALPHORN_JAVA_OPTS=-D%s=true shows where)."
        .formatted(
            Plugins.blamedFor(failure).map(jar -> "the plugin " + jar + " threw ").orElse(""),
            failure,
            TRACE);
  }
}
