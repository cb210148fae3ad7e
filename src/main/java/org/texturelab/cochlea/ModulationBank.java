package org.texturelab.cochlea;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.runtime.Numbers;

/** Filters for envelopes: the bank behind modulation power, or the octave bank behind C1 and C2. */
public final class ModulationBank {
  private static final double SLOWEST_HZ = 0.5;
  private static final int OCTAVES = 7;

  /** This many filters at each end are left out when the bank's level is set. */
  private static final int EDGE = 3;

  private enum Shape {
    CONSTANT_Q,
    EVEN,
    OCTAVE
  }

  private final Shape shape;
  private final double[] centres;

  private ModulationBank(Shape shape, int count, IntToDoubleFunction centre) {
    this.shape = shape;
    centres = IntStream.range(0, count).mapToDouble(centre).toArray();
  }

  /** The filters of modulation power: by default 20 half cosines from 0.5 to 200 Hz, with Q = 2. */
  public static ModulationBank of(ModelSettings settings) {
    int count = settings.modulationBands();
    double fastest = settings.envelopeRate() / 2.0;
    return settings.modulationSpacing() == Spacing.LINEAR
        ? new ModulationBank(
            Shape.EVEN, count, i -> SLOWEST_HZ + (fastest - SLOWEST_HZ) * i / (count - 1))
        : new ModulationBank(
            Shape.CONSTANT_Q,
            count,
            i -> SLOWEST_HZ * StrictMath.pow(fastest / SLOWEST_HZ, (double) i / (count - 1)));
  }

  /** The seven octave filters: by default from 1.5625 to 100 Hz. */
  public static ModulationBank octaves(ModelSettings settings) {
    return new ModulationBank(
        Shape.OCTAVE, OCTAVES, i -> settings.envelopeRate() / 4.0 / (1 << (OCTAVES - 1 - i)));
  }

  /** The number of filters. */
  public int size() {
    return centres.length;
  }

  /** Each filter's centre in hertz. */
  public double[] centres() {
    return centres.clone();
  }

  /** A filter's gain at a rate in hertz, with a peak of 1. Bands count from 0. */
  public double response(int band, double hertz) {
    return Filter.halfCosine(
        shape == Shape.OCTAVE
            ? StrictMath.log(hertz / centres[band]) / StrictMath.log(2)
            : hertz == 0 ? 1 : (hertz - centres[band]) / reach(band));
  }

  /**
   * The filters for the envelopes of a grid, scaled so that their squares sum to 1 on average.
   *
   * @hidden internal
   */
  public List<Filter> filters(Grid grid) {
    double scale = shape == Shape.CONSTANT_Q ? 1 / Math.sqrt(meanSquare(grid)) : 1;
    return IntStream.range(0, size())
        .mapToObj(
            band ->
                Filter.of(
                    grid.frames(),
                    grid.frameRate(),
                    shape == Shape.OCTAVE ? centres[band] / 2 : centres[band] - reach(band),
                    centres[band] + reach(band),
                    hertz -> scale * response(band, hertz)))
        .toList();
  }

  /** How far above its centre a filter ends, in hertz. */
  private double reach(int band) {
    return switch (shape) {
      case CONSTANT_Q -> centres[band] / 2;
      case EVEN -> centres[1] - centres[0];
      case OCTAVE -> centres[band];
    };
  }

  private double meanSquare(Grid grid) {
    double sum = 0;
    int first = (int) Math.ceil(centres[EDGE] * grid.seconds());
    int last = (int) Math.max(first, Math.floor(centres[size() - 1 - EDGE] * grid.seconds()));
    for (int bin = first; bin <= last; bin++) {
      for (int band = 0; band < size(); band++) {
        double gain = response(band, bin / grid.seconds());
        sum += gain * gain;
      }
    }
    return sum > 0 ? sum / (last - first + 1) : 1;
  }

  @Override
  public String toString() {
    return size()
        + (shape == Shape.OCTAVE ? " octave" : " modulation")
        + " filters from "
        + Numbers.brief(centres[0])
        + " to "
        + Numbers.brief(centres[size() - 1])
        + " Hz";
  }
}
