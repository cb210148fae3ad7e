package org.texturelab.texture;

import java.util.Arrays;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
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
}
