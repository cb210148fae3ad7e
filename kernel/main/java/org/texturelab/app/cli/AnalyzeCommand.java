package org.texturelab.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyze", description = "Summarize the texture of a recording.")
final class AnalyzeCommand extends Verb {
  @Parameters(paramLabel = "IN", description = "The recording.")
  Path input = Path.of("");

  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  @Override
  public void run() {
    var summary = new Summary(recording(input));
    if (json) {
      printJson(summary.json());
    } else {
      summary.lines().forEach(out()::println);
    }
  }
}
