package org.texturelab.app.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.runtime.internal.remedies.Remedy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code texturelab} command. It exits with 0 when done, 1 on failure and 2 on wrong usage. */
@Command(
    name = "texturelab",
    description = "Takes sound textures apart, shows and plays every step, and makes new ones.",
    synopsisSubcommandLabel = "VERB",
    commandListHeading = "%nVerbs:%n",
    subcommands = {
      LabCommand.class,
      RunCommand.class,
      SynthCommand.class,
      FillCommand.class,
      AnalyzeCommand.class,
      ResynthCommand.class,
      InstallCommand.class,
      UninstallCommand.class,
      KernelCommand.class
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs one verb and ends the process, whatever threads a cell left running. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    boolean terminal = TerminalHost.isTerminal();
    // A Windows console has a code page of its own. Pipes and files get UTF-8 on every system.
    Charset charset =
        terminal ? Objects.requireNonNull(System.console()).charset() : StandardCharsets.UTF_8;
    var out = new PrintWriter(System.out, true, charset);
    var err = new PrintWriter(System.err, true, charset);
    System.exit(execute(out, err, terminal, arguments));
  }

  static int execute(PrintWriter out, PrintWriter err, boolean terminal, String... arguments) {
    var line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false) // "@rain.wav" is a file name
            .registerConverter(Path.class, UserFiles::resolve)
            .setParameterExceptionHandler((mistake, all) -> misused(mistake, err))
            .setExecutionExceptionHandler((failure, verb, parsed) -> failed(failure, err));
    String release = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec()
        .version("TextureLab " + Objects.requireNonNullElse(release, "(unpacked)"));
    if (arguments.length == 0) {
      line.usage(err);
      return ExitCode.USAGE;
    }
    Host previous = Host.install(new TerminalHost(err, terminal));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("texturelab: " + Remedy.OUT_OF_MEMORY);
      return ExitCode.SOFTWARE;
    } finally {
      Host.install(previous);
      out.flush();
      err.flush();
    }
  }

  private static int misused(ParameterException mistake, PrintWriter err) {
    err.println("texturelab: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println(
        "See \"" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
    return ExitCode.USAGE;
  }

  private static int failed(Exception failure, PrintWriter err) {
    if (failure instanceof TextureLabException) {
      err.println("texturelab: " + failure.getMessage());
    } else {
      err.println("texturelab: this is a fault of ours. Please report it, with these lines:");
      failure.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }
}
