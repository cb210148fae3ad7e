package org.texturelab.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.texturelab.app.run.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = {
      "Run notebooks or scripts, without Jupyter.",
      "For NAME.ipynb it writes NAME.ipynb with its outputs, a self-contained NAME.html, and the"
          + " figures and sounds under NAME/."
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

  @Override
  public void run() {
    new Runner(folder).run(paths, out()::println);
  }
}
