package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.cli.internal.report.Json;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sinusoids.Atoms;
import org.texturelab.sinusoids.DrawOptions;
import org.texturelab.sinusoids.RenderOptions;
import org.texturelab.sinusoids.SinesPlusNoise;
import org.texturelab.sound.Sound;
import picocli.CommandLine.Option;

/** The options that choose a music model, and how it makes its sound again. */
final class MusicOptions {
  private static final String SINES_NOISE = "sines-noise";
  private static final String ATOMS = "atoms";

  /** The new sound, a line on the model, and the model's sizes by their names in a report. */
  record Result(Sound sound, String summary, SortedMap<String, Integer> counts) {}

  @Option(
      names = "--model",
      paramLabel = "NAME",
      required = true,
      description = SINES_NOISE + " (Goodwin) or " + ATOMS + " (Jensen).")
  String model = "";

  @Option(
      names = "--draw",
      description =
          "With atoms: draw new ones from the distributions of those found. --seed and --stretch imply it.")
  boolean draw;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the noise, or the drawn atoms (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--stretch",
      paramLabel = "X",
      description = "Make the sound X times as long, at the same pitch (default: 1).")
  @Nullable Double stretch;

  @Option(
      names = "--pitch",
      paramLabel = "SEMITONES",
      description = "With sines-noise: move the partials up, or down if negative (default: 0).")
  @Nullable Double pitch;

  @Option(
      names = "--noise-gain",
      paramLabel = "DB",
      description = "With sines-noise: raise the noise, or lower it if negative (default: 0).")
  @Nullable Double noiseGain;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sample rate of the new sound (default: that of IN).")
  @Nullable Integer rate;

  /** These options, if they are in range and suit the model. */
  MusicOptions checked() {
    if (!model.equals(SINES_NOISE) && !model.equals(ATOMS)) {
      throw new TextureLabException(
          "There is no model \"" + model + "\". Choose " + SINES_NOISE + " or " + ATOMS + ".");
    }
    needs(ATOMS, "--draw", draw);
    needs(SINES_NOISE, "--pitch", pitch != null);
    needs(SINES_NOISE, "--noise-gain", noiseGain != null);
    rendering(); // its ranges hold for both models
    return this;
  }

  Result resynthesize(Sound sound) {
    return model.equals(ATOMS) ? throughAtoms(sound) : throughSinesPlusNoise(sound);
  }

  /** Adds the settings that took effect to a report. */
  void describe(JsonObject report) {
    report.addProperty("model", model);
    if (model.equals(ATOMS)) {
      report.addProperty("drawn", draws());
    } else {
      report.addProperty("pitch", Json.number(pitch()));
      report.addProperty("noise_gain_db", Json.number(noiseGain()));
    }
    if (model.equals(SINES_NOISE) || draws()) {
      report.addProperty("seed", seed());
      report.addProperty("stretch", Json.number(stretch()));
    }
  }

  private Result throughSinesPlusNoise(Sound sound) {
    var parts = SinesPlusNoise.of(sound);
    var counts =
        Map.of("partials", parts.partials().list().size(), "noise_bands", parts.noise().bands());
    return new Result(parts.synthesize(rendering()), parts.toString(), new TreeMap<>(counts));
  }

  private Result throughAtoms(Sound sound) {
    Atoms atoms = Atoms.of(sound);
    if (draws()) {
      DrawOptions options = DrawOptions.seed(seed());
      atoms = atoms.draw(stretch == null ? options : options.seconds(stretch * atoms.seconds()));
    }
    return new Result(
        rate == null ? atoms.sound() : atoms.sound().resample(rate),
        atoms.toString(),
        new TreeMap<>(Map.of("atoms", atoms.list().size())));
  }

  private RenderOptions rendering() {
    RenderOptions options =
        RenderOptions.standard()
            .seed(seed())
            .stretch(stretch())
            .pitchShift(pitch())
            .noiseGain(noiseGain());
    return rate == null ? options : options.sampleRate(rate);
  }

  private void needs(String needed, String option, boolean given) {
    if (given && !model.equals(needed)) {
      throw new TextureLabException(option + " needs --model " + needed + ".");
    }
  }

  private boolean draws() {
    return draw || seed != null || stretch != null;
  }

  private long seed() {
    return seed == null ? 1 : seed;
  }

  private double stretch() {
    return stretch == null ? 1 : stretch;
  }

  private double pitch() {
    return pitch == null ? 0 : pitch;
  }

  private double noiseGain() {
    return noiseGain == null ? 0 : noiseGain;
  }
}
