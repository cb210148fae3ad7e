package org.texturelab.statistics;

import java.util.List;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;

/** The power of each envelope in each modulation band, over the envelope's variance. */
final class ModulationPower implements Definition {
  @Override
  public List<Dimension> row(ModelSettings settings) {
    return List.of(Dimension.of("rate_hz", ModulationBank.of(settings).centres()));
  }

  @Override
  public double weight() {
    return 3;
  }

  @Override
  public Meter meter(Workspace space) {
    List<Filtered> rates = Filtered.by(ModulationBank.of(space.grid.settings()), space);
    int count = rates.size();
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        for (int rate = 0; rate < count; rate++) {
          rates.get(rate).prepare(band);
          values[band * count + rate] = rates.get(rate).powers[band] / space.variances[band];
        }
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double byVariance = 0;
        for (int rate = 0; rate < count; rate++) {
          double byPower = derivatives[band * count + rate] / space.variances[band];
          rates.get(rate).addPowerSlope(band, byPower);
          byVariance -= byPower * values[band * count + rate];
        }
        space.addVarianceSlope(band, byVariance);
      }
    };
  }
}
