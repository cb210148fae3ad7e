package org.texturelab.app.cli;

import java.nio.file.Path;
import org.texturelab.cochlea.ModelSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "analyze", description = "Summarize the texture of a recording.")
final class AnalyzeCommand extends Verb {
  @Parameters(paramLabel = "IN", description = "The recording.")
  Path input = Path.of("");

  @Mixin RateOption rate = new RateOption();

  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  @Override
  public void run() {
    ModelSettings settings = usage(() -> rate.applyTo(ModelSettings.standard()));
    var summary = new Summary(recording(input), settings);
    if (json) {
      printJson(summary.json());
    } else {
      summary.lines().forEach(out()::println);
    }
  }
}
