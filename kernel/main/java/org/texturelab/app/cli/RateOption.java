package org.texturelab.app.cli;

import org.texturelab.cochlea.ModelSettings;
import picocli.CommandLine.Option;

/** The {@code --rate} option of the verbs that analyse a recording. */
final class RateOption {
  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description =
          "The model's sample rate; 44100 or 48000 keeps all the treble (default: ${DEFAULT-VALUE}).")
  int hertz = ModelSettings.standard().sampleRate();

  ModelSettings applyTo(ModelSettings settings) {
    return settings.withSampleRate(hertz);
  }
}
