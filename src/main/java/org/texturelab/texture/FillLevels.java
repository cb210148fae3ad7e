package org.texturelab.texture;

import java.util.Arrays;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;

/**
 * Brings a fill to the level of the sound beside it, which a stretch of a texture misses by chance.
 */
final class FillLevels {
  /** The bands are about an octave wide, and none is changed by more than this many dB at once. */
  private static final int BANDS = 10;

  private static final double MOST_CORRECTION = 4;

  /** Neighbouring bands overlap, so one pass only comes close. */
  private static final int PASSES = 2;

  private FillLevels() {}

  /** In place, with gains that set in over the samples that overlap the recording at each end. */
  static void match(double[] fill, int lead, int tail, double[] beside, ModelSettings settings) {
    ModelSettings broad = settings.withBands(BANDS);
    double[] wanted = Arrays.stream(bands(beside, broad)).mapToDouble(Vectors::rms).toArray();
    for (int pass = 0; pass < PASSES; pass++) {
      double[][] bands = bands(fill, broad);
      for (int band = 0; band < bands.length; band++) {
        addGain(fill, bands[band], lead, tail, wanted[band]);
      }
    }
    addGain(fill, fill, lead, tail, Vectors.rms(beside));
  }

  /** They add up to the signal. */
  private static double[][] bands(double[] signal, ModelSettings settings) {
    var grid = Grid.of(settings, signal.length, Workers.of(1));
    double[] spectrum = Fft.spectrum(signal);
    double[][] bands = new double[grid.bands()][];
    for (int band = 0; band < bands.length; band++) {
      double[] part = new double[spectrum.length];
      grid.filter(band).addTo(part, grid.filter(band).slice(spectrum));
      bands[band] = Fft.signal(part, signal.length);
    }
    return bands;
  }

  private static void addGain(double[] fill, double[] part, int lead, int tail, double rms) {
    double own = Vectors.rms(Arrays.copyOfRange(part, lead, part.length - tail));
    double gap = own > 0 && rms > 0 ? Decibels.ofAmplitude(rms / own) : 0;
    double gain =
        Math.sqrt(Decibels.toPower(Math.max(-MOST_CORRECTION, Math.min(MOST_CORRECTION, gap))));
    for (int t = 0; t < fill.length; t++) {
      double rising = t < lead ? (double) t / lead : 1;
      double falling = t >= fill.length - tail ? (fill.length - 1.0 - t) / tail : 1;
      fill[t] += Math.min(rising, falling) * (gain - 1) * part[t];
    }
  }
}
