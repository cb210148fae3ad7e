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
  private static final double FADE_SECONDS = 0.025;

  /** The noise lies 80 dB below the sound. */
  private static final double FLOOR = 1e-4;

  private NoiseFloor() {}

  /**
   * The sound with its ends faded, if that halves the power of some band, and then with faint white
   * noise added, if that doubles the power of some band.
   */
  static Sound whereNeeded(Sound sound, ModelSettings settings) {
    Grid grid;
    try (var workers = Workers.standard()) {
      grid = Grid.of(settings, sound.length(), workers);
    }
    Sound faded = sound.faded(FADE_SECONDS).named(sound.name());
    Sound smooth = isTwiceInSomeBand(sound, faded, grid) ? faded : sound;
    double[] samples = smooth.samples();
    Vectors.addScaled(
        samples, FLOOR * sound.rms(), new SeededRandom(0, "floor").gaussians(samples.length));
    Sound noisy = Sound.of(samples, sound.sampleRate()).named(sound.name());
    return isTwiceInSomeBand(noisy, smooth, grid) ? noisy : smooth;
  }

  /** The same for a block of a long sound. */
  static Blocks.Block whereNeeded(Blocks.Block block, ModelSettings settings) {
    return new Blocks.Block(
        block.original(),
        whereNeeded(block.own(), settings),
        whereNeeded(block.overlapping(), settings),
        block.windowSeconds());
  }

  private static boolean isTwiceInSomeBand(Sound louder, Sound other, Grid grid) {
    double[] high = grid.bandPowers(Fft.spectrum(louder.samples()));
    double[] low = grid.bandPowers(Fft.spectrum(other.samples()));
    return IntStream.range(0, grid.bands()).anyMatch(band -> high[band] > 2 * low[band]);
  }
}
