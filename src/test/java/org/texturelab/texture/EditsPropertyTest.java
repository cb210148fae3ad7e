package org.texturelab.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.testing.RecordingHost;

/** After any chain of edits and blends, a texture is plain data. */
class EditsPropertyTest {
  private static final int STEPS = Boolean.getBoolean("texturelab.slow") ? 40 : 7;
  private static final ModelSettings SMALL =
      ModelSettings.standard().withSampleRate(8000).withBands(8).withModulationBands(8);
  private static final List<Texture> SOURCES =
      List.of(
          Texture.of(Examples.fire(2, 1), SMALL),
          Texture.of(Examples.bowedString(2, 1), SMALL),
          Texture.of(Examples.windChimes(), SMALL),
          Texture.of(Examples.clock(4, 1), SMALL),
          Texture.of(
              Sound.of(
                  new double[][] {Examples.rain(2, 1).samples(), Examples.fire(2, 2).samples()},
                  20_000),
              SMALL.withStereo(true)));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void savingLosesNothingThatSynthesisReads(int source, @TempDir Path folder) {
    assertThat(SOURCES.get(2).strikes()).isPresent();
    var random = new Random(source);
    Texture texture = SOURCES.get(source);
    try (var unused = new RecordingHost()) {
      for (int step = 0; step < STEPS; step++) {
        texture = edit(random.nextInt(4) == 0 ? SOURCES.get(source) : texture, random);
        texture.save(folder.resolve("edited.json"));
        Texture loaded = Texture.load(folder.resolve("edited.json")).named("another name");

        assertThat(loaded).as(texture.name()).isEqualTo(texture).hasSameHashCodeAs(texture);
        assertThat(sound(loaded)).as(texture.name()).isDeepEqualTo(sound(texture));
        assertThat(unchanged(texture, random)).as(texture.name()).containsOnly(texture);
      }
    }
  }

  private static Texture edit(Texture texture, Random random) {
    Texture other = SOURCES.get(random.nextInt(SOURCES.size()));
    Statistic some = List.of(Statistic.values()).get(random.nextInt(Statistic.values().length));
    return switch (random.nextInt(10)) {
      case 0 -> texture.faster(random.nextDouble(0.5, 2));
      case 1 -> texture.withNoiseMarginals();
      case 2 ->
          random.nextBoolean()
              ? texture.withResidualOf(other)
              : texture.withResidual(ResidualModel.pink());
      case 3 -> texture.withClassesOf(other, some);
      case 4 -> shaken(texture, Statistic.POWER, random);
      case 5 -> shaken(texture, some, random);
      case 6 -> Texture.average(List.of(texture, other));
      case 7 -> texture.interpolate(other, random.nextDouble(), Interpolation.LINEAR);
      default -> texture.interpolate(other, random.nextDouble());
    };
  }

  private static Texture shaken(Texture texture, Statistic statistic, Random random) {
    double[] values = texture.statistics().values(statistic);
    Arrays.setAll(values, i -> values[i] * random.nextDouble(0.5, 2));
    return texture.withValues(Map.of(statistic, values));
  }

  private static List<Texture> unchanged(Texture texture, Random random) {
    return List.of(
        texture.faster(1),
        texture.withValues(Revisions.values(texture.statistics(), Statistic.values())),
        texture.withClassesOf(texture, Statistic.values()),
        texture.interpolate(SOURCES.get(0), 0),
        texture.interpolate(texture, random.nextDouble()),
        texture.interpolate(texture, random.nextDouble(), Interpolation.LINEAR),
        Texture.average(List.of(texture, texture)));
  }

  private static double[][] sound(Texture texture) {
    Sound sound = texture.synthesize(SynthesisOptions.seconds(0.7).maxEvaluations(3)).sound();
    return new double[][] {
      sound.channel(0).samples(), sound.channel(sound.channelCount() - 1).samples()
    };
  }
}
