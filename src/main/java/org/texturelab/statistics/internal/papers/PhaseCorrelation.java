package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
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
 * C2: the mean of conj(a²/|a|) · b / (σa σb), for the analytic signals a and b of neighbouring
 * octaves of one envelope. Doubling a's phase brings it to b's rate. The imaginary part tells
 * sudden onsets from sudden offsets.
 */
public final class PhaseCorrelation extends ByOctave {

  public PhaseCorrelation() {
    super(new Traits("c2", Input.MOVEMENT, 1, 0, ValueRange.ANY), 2);
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    double[] centres = ModulationBank.octaves(settings).centres();
    return List.of(
        ValueAxis.of("rate_hz", Arrays.copyOf(centres, centres.length - 1)),
        ValueAxis.of("imaginary", 0, 1));
  }

  /** The σ are those of real parts, so the magnitude can reach 2. */
  @Override
  public void constrain(double[] values, Measurements all) {
    ValueRange.clampComplex(values, 2);
  }

  @Override
  public double[] pool(Pool pool) {
    int pairs = ModulationBank.octaves(pool.settings()).size() - 1;
    return pool.each(
        this,
        i ->
            pool.correlation(
                part -> part.value(this, i),
                part -> part.octavePower(i / 2 % pairs, i / 2 / pairs),
                part -> part.octavePower(i / 2 % pairs + 1, i / 2 / pairs)));
  }

  @Override
  public Meter meter(WorkArea space) {
    return new PhaseMeter(space);
  }
}
