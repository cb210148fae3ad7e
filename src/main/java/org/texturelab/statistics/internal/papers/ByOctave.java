package org.texturelab.statistics.internal.papers;

import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Traits;

/** A class of correlations with a value for each octave of modulation rate. */
abstract class ByOctave extends Definition {
  /** How many values lie between one octave's and the next's. */
  private final int stride;

  ByOctave(Traits traits, int stride) {
    super(traits);
    this.stride = stride;
  }

  /** Each end is first brought to the blend's typical rate, where its correlations belong. */
  @Override
  public double[] blend(Measurements a, Measurements b, double amount) {
    double ratio = ModulationPower.typicalRate(b) / ModulationPower.typicalRate(a);
    return Vectors.between(
        faster(a, StrictMath.pow(ratio, amount)),
        faster(b, StrictMath.pow(ratio, amount - 1)),
        amount);
  }

  @Override
  public double[] faster(Measurements statistics, double factor) {
    double[] values = statistics.get(this);
    int octaves = ModulationBank.octaves(statistics.settings()).size() - 1;
    double shift = StrictMath.log(factor) / StrictMath.log(2);
    double[] moved = new double[values.length];
    for (int i = 0; i < moved.length; i++) {
      int octave = i / stride % octaves;
      double source = Math.min(octaves - 1, Math.max(0, octave - shift));
      int below = Math.min(octaves - 2, (int) source);
      int at = i + (below - octave) * stride;
      moved[i] = values[at] + (source - below) * (values[at + stride] - values[at]);
    }
    return moved;
  }
}
