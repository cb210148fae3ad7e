package org.texturelab.cochlea;

import java.util.function.IntFunction;
import org.texturelab.runtime.Workers;

/**
 * Takes envelopes from subbands, and changes them, in the way that a model's settings ask.
 *
 * @hidden internal
 */
public interface Detector {
  /** The compressed envelope of a band's slice. */
  double[] envelope(int band, double[] slice);

  /** The envelope of each band of a spectrum. */
  default double[][] envelopes(Grid grid, double[] spectrum, Workers workers) {
    double[][] envelopes = new double[grid.bands()][];
    workers.forEach(
        envelopes.length,
        band -> envelopes[band] = envelope(band, grid.filter(band).slice(spectrum)));
    return envelopes;
  }

  /** In place: multiplies a band's slice by a gain, given as its natural log at each frame. */
  void amplify(int band, double[] slice, double[] logGain);

  /** The detector for measuring. Different bands may use it at the same time. */
  static Detector exact(Grid grid) {
    return of(grid, HilbertBand.exactMaker(grid));
  }

  /** A detector that takes Hilbert envelopes, if the settings ask for those, by the given bands. */
  static Detector of(Grid grid, IntFunction<HilbertBand> bands) {
    return grid.settings().envelope() == EnvelopeKind.FRAME
        ? new FrameDetector(grid)
        : new HilbertDetector(grid.frames(), bands);
  }
}
