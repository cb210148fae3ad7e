package org.texturelab.statistics.internal.engine;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.FloatPower;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.Workers;

/**
 * The Hilbert envelopes of all bands as a solver takes them: through small transforms, in buffers
 * that are kept.
 */
public final class SolverBands implements Detector {
  private static final double POINTS_PER_BIN = 2.5;
  private static final double POINTS_PER_FRAME = 4;

  private final int frames;
  private final Precision precision;
  private final BandEnvelope[] bands;

  /** Bands at the least sizes that still follow an envelope well. */
  public SolverBands(Grid grid, Precision precision, Workers workers) {
    this(grid, precision, POINTS_PER_BIN, POINTS_PER_FRAME, workers);
  }

  /** Bands at the sizes that {@link HilbertBand#maker} describes. */
  public SolverBands(
      Grid grid, Precision precision, double perBin, double perFrame, Workers workers) {
    frames = grid.frames();
    this.precision = precision;
    bands = new BandEnvelope[grid.bands()];
    if (precision == Precision.DOUBLE) {
      IntFunction<HilbertBand> maker = HilbertBand.maker(grid, perBin, perFrame);
      Arrays.setAll(bands, band -> BandEnvelope.of(maker.apply(band)));
    } else {
      var power = new FloatPower(grid.settings().compression() / 2);
      workers.forEach(
          bands.length,
          band ->
              bands[band] =
                  new FloatBand(
                      grid,
                      band,
                      Math.max(perBin * grid.filter(band).width(), perFrame * frames),
                      power));
    }
  }

  /** One band. */
  public BandEnvelope get(int band) {
    return bands[band];
  }

  @Override
  public double[] envelope(int band, double[] slice) {
    double[] spectrum = new double[frames + 2];
    bands[band].forward(slice, spectrum);
    precision.realBackward(spectrum, frames);
    return Arrays.copyOf(spectrum, frames);
  }

  @Override
  public void amplify(int band, double[] slice, double[] logGain) {
    double[] spectrum = Arrays.copyOf(logGain, frames + 2);
    precision.realForward(spectrum, frames);
    bands[band].amplify(slice, Vectors.scale(spectrum, 1.0 / frames));
  }
}
