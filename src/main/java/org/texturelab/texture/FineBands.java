package org.texturelab.texture;

import java.util.Arrays;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Target;

/** Keeps a fine spectrum and the subband powers telling the same story. */
final class FineBands {
  private static final double TINY = 1e-24;

  private FineBands() {}

  /** The power that each cochlear filter passes of a spectrum. */
  static double[] powers(Spectrum spectrum, ModelSettings settings) {
    var bank = CochlearBank.of(settings);
    double[] density = spectrum.density();
    double[] powers = new double[bank.size()];
    for (int band = 0; band < powers.length; band++) {
      Filter filter = bank.filter(band, 2 * (density.length - 1));
      powers[band] = TINY;
      for (int i = 0; i < filter.width(); i++) {
        powers[band] +=
            filter.gain(i) * filter.gain(i) * density[filter.first() + i] * spectrum.resolution();
      }
    }
    return powers;
  }

  /** Each band's measured power over that which the fine spectrum, which must be there, implies. */
  static double[] gaps(Target target) {
    double[] measured = target.statistics().values(Statistic.POWER);
    double[] implied = powers(target.fineSpectrum().orElseThrow(), target.statistics().settings());
    Arrays.setAll(measured, band -> (measured[band] + TINY) / implied[band]);
    return measured;
  }

  /** The spectrum after a filter that takes the bands from some powers to others. */
  static Spectrum follow(Spectrum spectrum, Statistics before, Statistics after) {
    double[] from = before.values(Statistic.POWER);
    double[] to = after.values(Statistic.POWER);
    if (Arrays.equals(from, to)) {
      return spectrum;
    }
    double[] density = spectrum.density();
    Arrays.setAll(to, band -> (to[band] + TINY) / (from[band] + TINY));
    double[] gains = CochlearBank.of(before.settings()).spread(to, density.length);
    Arrays.setAll(density, i -> density[i] * gains[i]);
    return Spectrum.of(density, spectrum.sampleRate());
  }
}
