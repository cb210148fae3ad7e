package org.texturelab.texture;

import java.util.stream.IntStream;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;

/**
 * Gives empty bands, as beside a pure tone or above a steep filter, statistics that a sound can
 * have. They would otherwise describe rounding errors, or the click where a recording's ends meet,
 * since statistics are measured round a loop.
 */
final class NoiseFloor {
  private static final double FADE_SECONDS = 0.01;

  /** The noise lies 80 dB below the sound. */
  private static final double FLOOR = 1e-4;

  private NoiseFloor() {}

  /**
   * The sound with its ends faded and faint white noise added, if that halves or doubles the power
   * of some band, and otherwise the sound itself.
   */
  static Sound whereNeeded(Sound sound, ModelSettings settings) {
    double[] samples = sound.faded(FADE_SECONDS).samples();
    Vectors.addScaled(
        samples, FLOOR * sound.rms(), new SeededRandom(0, "floor").gaussians(samples.length));
    Grid grid;
    try (var workers = Workers.standard()) {
      grid = Grid.of(settings, samples.length, workers);
    }
    double[] before = grid.bandPowers(Fft.spectrum(sound.samples()));
    double[] after = grid.bandPowers(Fft.spectrum(samples));
    return IntStream.range(0, grid.bands())
            .anyMatch(band -> before[band] > 2 * after[band] || after[band] > 2 * before[band])
        ? Sound.of(samples, sound.sampleRate()).named(sound.name())
        : sound;
  }

  /** The same for a block of a long sound. */
  static Blocks.Block whereNeeded(Blocks.Block block, ModelSettings settings) {
    return new Blocks.Block(
        block.original(),
        whereNeeded(block.own(), settings),
        whereNeeded(block.overlapping(), settings),
        block.windowSeconds());
  }
}
