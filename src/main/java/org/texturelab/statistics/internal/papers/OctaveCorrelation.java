package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.Traits;
import org.texturelab.statistics.internal.engine.Traits.Input;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * C1: the correlation of each pair of envelopes within each octave of modulation but the lowest.
 */
public final class OctaveCorrelation extends ByOctave {
  private static final List<Integer> OFFSETS = List.of(1, 2);

  public OctaveCorrelation() {
    super(new Traits("c1", Input.MOVEMENT, 1.5, 0, ValueRange.CORRELATION), 1);
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    double[] centres = ModulationBank.octaves(settings).centres();
    return List.of(
        ValueAxis.bands("other_band_hz", settings),
        ValueAxis.of("rate_hz", Arrays.copyOfRange(centres, 1, centres.length)));
  }

  @Override
  public IntPredicate imposed(ModelSettings settings, int band) {
    return BandPairs.imposed(settings, band, OFFSETS, ModulationBank.octaves(settings).size() - 1);
  }

  @Override
  public void constrain(double[] values, Measurements all) {
    BandPairs.constrain(values, all.bands());
  }

  @Override
  public double[] pool(Pool pool) {
    int layers = ModulationBank.octaves(pool.settings()).size() - 1;
    int bands = pool.bands();
    return pool.each(
        this,
        i ->
            pool.correlation(
                part -> part.value(this, i),
                part -> part.octavePower(1 + i % layers, i / layers / bands),
                part -> part.octavePower(1 + i % layers, i / layers % bands)));
  }

  @Override
  public Meter meter(WorkArea space) {
    List<Filtered> all = Filtered.by(ModulationBank.octaves(space.grid.settings()), space);
    List<Filtered> octaves = all.subList(1, all.size());
    var pairs = new BandPairs(space, OFFSETS, octaves.size());
    List<double[][]> vectors = octaves.stream().map(Filtered::newVectors).toList();
    return new Meter() {
      @Override
      public void prepare(int band) {
        for (int layer = 0; layer < octaves.size(); layer++) {
          octaves.get(layer).prepare(band, vectors.get(layer)[band]);
        }
      }

      @Override
      public void measure(int band, double[] values) {
        for (int layer = 0; layer < octaves.size(); layer++) {
          Filtered octave = octaves.get(layer);
          pairs.measure(band, layer, vectors.get(layer), octave.powers, values);
        }
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        double[] sum = space.scratch[band];
        for (int layer = 0; layer < octaves.size(); layer++) {
          Filtered octave = octaves.get(layer);
          Arrays.fill(sum, 0, vectors.get(layer)[band].length, 0);
          pairs.differentiate(
              band, layer, vectors.get(layer), octave.powers, values, derivatives, 1, sum);
          octave.addGradient(band, sum);
        }
      }
    };
  }
}
