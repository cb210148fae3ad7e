package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;

/** Hilbert envelopes as signals in time. */
record HilbertDetector(int frames, IntFunction<HilbertBand> bands) implements Detector {
  @Override
  public double[] envelope(int band, double[] slice) {
    double[] spectrum = new double[Fft.halfLength(frames)];
    bands.apply(band).forward(slice, spectrum);
    Fft.realBackward(spectrum, frames);
    return Arrays.copyOf(spectrum, frames);
  }

  @Override
  public void amplify(int band, double[] slice, double[] logGain) {
    bands.apply(band).amplify(slice, Vectors.scale(Fft.spectrum(logGain), 1.0 / frames));
  }
}
