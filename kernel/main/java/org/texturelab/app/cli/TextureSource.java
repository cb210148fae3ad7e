package org.texturelab.app.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.SoundStream;
import org.texturelab.texture.Texture;

/** Gives {@code synth} the texture of each input, saved or analysed, and moved toward another. */
final class TextureSource {
  private final ModelOptions model;
  private final ExcerptOptions excerpt;
  private final @Nullable Path toward;
  private final double amount;
  private final @Nullable Texture savedGoal;
  private final Map<ModelSettings, Texture> analysedGoals = new HashMap<>();

  TextureSource(ModelOptions model, ExcerptOptions excerpt, @Nullable Path toward, double amount) {
    this.model = model;
    this.excerpt = excerpt;
    this.toward = toward;
    this.amount = amount;
    savedGoal = toward != null && Texture.isSaved(toward) ? model.load(toward) : null;
  }

  /** Refuses a bad {@code --toward} now, which would otherwise fail every input of a batch. */
  void checkGoal() {
    if (toward != null && savedGoal == null) {
      goal(toward, model.settings(new ExcerptOptions().stream(toward)));
    }
  }

  Texture of(Path input) {
    Texture texture = Texture.isSaved(input) ? saved(input) : analysed(input);
    return toward == null ? texture : texture.interpolate(goal(toward, texture.settings()), amount);
  }

  private Texture saved(Path input) {
    if (excerpt.given()) {
      throw new TextureLabException(
          input
              + " is a saved texture, which has no time or channels. Give --from, --duration and --channel to analyze, when you save it.");
    }
    return model.load(input);
  }

  // Only textures of equal settings blend, and a saved one cannot change its own.
  private Texture analysed(Path input) {
    SoundStream stream = excerpt.stream(input);
    return analysed(
        stream, savedGoal == null ? model.settings(stream) : inStereoIfAsked(savedGoal.settings()));
  }

  private Texture analysed(SoundStream stream, ModelSettings settings) {
    return Texture.ofStream(stream, settings, model.method);
  }

  private ModelSettings inStereoIfAsked(ModelSettings settings) {
    return settings.withStereo(settings.stereo() || model.stereo);
  }

  private Texture goal(Path file, ModelSettings settings) {
    return savedGoal != null
        ? savedGoal
        : analysedGoals.computeIfAbsent(
            inStereoIfAsked(settings), key -> analysed(new ExcerptOptions().stream(file), key));
  }
}
