package org.texturelab.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.run.Runner;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    sortOptions = false,
    description = {
      "Run notebooks or scripts, without Jupyter.",
      "For NAME.ipynb or NAME.jsh it writes NAME.ipynb with its outputs, a self-contained"
          + " NAME.html, the figures and sounds under NAME/, and NAME.manifest.json."
    })
final class RunCommand extends Verb {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A notebook, a .jsh script, or a folder of them.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write into (default: ${DEFAULT-VALUE}).")
  Path folder = Path.of("out");

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description = "Set a variable of a script, or of a notebook's cell tagged \"parameters\".")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "S",
      description = "Fail a cell, or a script, that runs for longer than S seconds.")
  @Nullable Double timeout;

  @Option(
      names = "--check",
      description = "Run again, change no file, and name each output that differs from DIR's.")
  boolean check;

  @Override
  public void run() {
    requireJdk();
    Double given = timeout;
    double limit =
        given == null
            ? Double.POSITIVE_INFINITY
            : usage(() -> Require.positive("--timeout", given));
    Runner plain = Runner.of(paths, folder).timeLimit(limit);
    Runner runner = usage(() -> plain.parameters(parameters()));
    if (check) {
      runner.check(out()::println);
    } else {
      runner.run(out()::println);
    }
  }

  // Split here, since picocli's maps give a meaning to the quotes in a value.
  private Map<String, String> parameters() {
    var values = new LinkedHashMap<String, String>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 0) {
        throw new TextureLabException("-p takes NAME=VALUE, but got \"" + assignment + "\".");
      }
      values.put(assignment.substring(0, equals), assignment.substring(equals + 1));
    }
    return values;
  }
}
