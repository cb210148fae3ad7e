package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/** The power of each envelope in each modulation band, over the envelope's variance. */
public final class ModulationPower extends Definition {

  public ModulationPower() {
    super(new Traits(Keys.MODULATION, Input.MOVEMENT, 3, 0, ValueRange.NOT_NEGATIVE));
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return List.of(ValueAxis.of("rate_hz", ModulationBank.of(settings).centres()));
  }

  /** Moves each band's power along the log-rate axis. */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    var spectra = new RateSpectra(a.settings());
    double[][] rows = a.rows(this);
    double[][] others = b.rows(this);
    Arrays.setAll(
        rows,
        band ->
            spectra.fold(
                spectra.between(spectra.unfold(rows[band]), spectra.unfold(others[band]), amount)));
    return Vectors.join(rows);
  }

  /**
   * A band cannot vary faster than it is wide, and near that limit it is its noise that varies, not
   * the events. So the shift fades out towards the limit.
   */
  @Override
  public double[] faster(Measurements statistics, double factor) {
    ModelSettings settings = statistics.settings();
    var spectra = new RateSpectra(settings);
    var bank = CochlearBank.of(settings);
    double[][] rows = statistics.rows(this);
    for (int band = 0; band < rows.length; band++) {
      double limit = Math.min(settings.envelopeRate() / 2.0, bank.width(band));
      DoubleUnaryOperator shift =
          rate -> {
            double nearness = Math.min(1, rate / limit);
            return Math.min(
                Math.max(rate, limit), rate * StrictMath.pow(factor, 1 - nearness * nearness));
          };
      rows[band] = spectra.fold(spectra.move(spectra.unfold(rows[band]), shift));
    }
    return Vectors.join(rows);
  }

  /** The geometric mean of the rates in hertz, each weighted by its power in all bands. */
  static double typicalRate(Measurements statistics) {
    double[] rates = ModulationBank.of(statistics.settings()).centres();
    double[] powers = statistics.get(Keys.MODULATION);
    double sum = 0;
    for (int i = 0; i < powers.length; i++) {
      sum += powers[i] * StrictMath.log(rates[i % rates.length]);
    }
    return StrictMath.exp(sum / (Vectors.sum(powers) + WorkArea.TINY));
  }

  @Override
  public double[] pool(Pool pool) {
    int rates = ModulationBank.of(pool.settings()).size();
    return pool.each(
        this,
        i ->
            pool.average(part -> part.value(this, i) * part.variance(i / rates))
                / pool.variance(i / rates));
  }

  @Override
  public Meter meter(WorkArea space) {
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
          rates.get(rate).addPowerGradient(band, byPower);
          byVariance -= byPower * values[band * count + rate];
        }
        space.addVarianceGradient(band, byVariance);
      }
    };
  }
}
