package org.texturelab.app.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.SoundStream;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.texture.Texture;
import picocli.CommandLine.Option;

/** The options that decide how a recording is analysed, and which saved textures will do. */
final class ModelOptions {
  static final String SOURCE = "source";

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
      description = "The model's sample rate, or source for each recording's own (default: 20000).")
  @Nullable String rate;

  @Option(names = "--stereo", description = "Keep two channels apart (default: mix them).")
  boolean stereo;

  /** The settings, in which {@code --rate source} has yet to take effect. */
  ModelSettings settings() {
    if (stereo && method != SynthesisMethod.JOINT) {
      throw new TextureLabException(
          "The "
              + method.key()
              + " method is its paper's, which is mono. Leave out --stereo, or use --method joint.");
    }
    ModelSettings settings = method.settings().withStereo(stereo);
    return hertz().map(settings::withSampleRate).orElse(settings);
  }

  /** The settings for one recording. */
  ModelSettings settings(SoundStream recording) {
    if (!SOURCE.equals(rate)) {
      return settings();
    }
    int nearest = ModelInput.nearestRate(recording.sampleRate());
    if (nearest != recording.sampleRate()) {
      Host.current()
          .note(
              recording.name()
                  + " is at "
                  + recording.sampleRate()
                  + " Hz, and the nearest rate that the model can have is "
                  + nearest
                  + " Hz.");
    }
    return settings().withSampleRate(nearest);
  }

  private Optional<Integer> hertz() {
    try {
      return Optional.ofNullable(rate).filter(text -> !text.equals(SOURCE)).map(Integer::valueOf);
    } catch (NumberFormatException e) {
      throw new TextureLabException(
          "--rate must be a whole number of hertz, or source, but is " + rate + ".", e);
    }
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
    if (stereo && !saved.stereo()) {
      Host.current()
          .note(file + " is a mono texture. For stereo, save it again with analyze --stereo.");
    }
    int hertz = hertz().orElse(saved.sampleRate());
    if (hertz != saved.sampleRate()) {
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
