package org.texturelab.cochlea;

import java.util.Arrays;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Fft;

/** Frame envelopes. */
final class FrameDetector implements Detector {
  private final Grid grid;
  private final Frames frames;

  FrameDetector(Grid grid) {
    this.grid = grid;
    frames = new Frames(grid.frames(), grid.fullSize());
  }

  @Override
  public double[] envelope(int band, double[] slice) {
    double[] envelope = frames.rms(grid.filter(band).signal(slice, grid.fullSize()));
    Arrays.setAll(envelope, i -> StrictMath.pow(envelope[i], grid.settings().compression()));
    return envelope;
  }

  @Override
  public void amplify(int band, double[] slice, double[] logGain) {
    Filter filter = grid.filter(band);
    double[] signal = filter.signal(slice, grid.fullSize());
    double[] gain = frames.spread(Arrays.stream(logGain).map(Exponential::of).toArray());
    Arrays.setAll(signal, t -> signal[t] * gain[t] / signal.length);
    System.arraycopy(Fft.spectrum(signal), 2 * filter.first(), slice, 0, slice.length);
  }
}
