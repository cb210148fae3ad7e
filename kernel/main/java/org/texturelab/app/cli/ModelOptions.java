package org.texturelab.app.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.texture.Texture;
import picocli.CommandLine.Option;

/** The options that decide how a recording is analysed, and which saved textures will do. */
final class ModelOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = MethodNames.class,
      completionCandidates = MethodNames.class,
      description =
          "The method of synthesis: ${COMPLETION-CANDIDATES} (default: joint). A recording is analysed as it needs.")
  SynthesisMethod method = SynthesisMethod.JOINT;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description =
          "The model's sample rate; 44100 or 48000 keeps all the treble (default: 20000).")
  @Nullable Integer hertz;

  ModelSettings settings() {
    return hertz == null ? method.settings() : method.settings().withSampleRate(hertz);
  }

  /** Loads a saved texture, whose settings must not contradict these options. */
  Texture load(Path file) {
    Texture texture = Texture.load(file).named(file.toString());
    ModelSettings saved = texture.settings();
    if (saved.envelope() != method.settings().envelope()) {
      String fitting =
          Arrays.stream(SynthesisMethod.values())
              .filter(other -> other.settings().envelope() == saved.envelope())
              .map(SynthesisMethod::key)
              .collect(Collectors.joining(" or "));
      throw new TextureLabException(
          "The "
              + method.key()
              + " method needs the setting envelope = "
              + method.settings().envelope()
              + ", but "
              + file
              + " has "
              + saved.envelope()
              + ". Use --method "
              + fitting
              + ", or save it again with analyze --method "
              + method.key()
              + ".");
    }
    if (hertz != null && hertz != saved.sampleRate()) {
      throw new TextureLabException(
          file
              + " was analysed at "
              + saved.sampleRate()
              + " Hz. Leave out --rate, or save it again with analyze --rate "
              + hertz
              + ".");
    }
    return texture;
  }
}
