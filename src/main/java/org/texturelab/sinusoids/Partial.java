package org.texturelab.sinusoids;

import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.sinusoids.internal.tracking.Track;

/**
 * One sinusoid, followed over consecutive frames. Frame i is centred at i × {@link
 * Partials#hopSeconds}. It fades in over the hop before its first frame, and out over the hop after
 * its last.
 */
public final class Partial {
  final Track track;

  Partial(Track track) {
    this.track = track;
  }

  /** The frame in which it begins. */
  public int firstFrame() {
    return track.firstFrame();
  }

  /** The number of frames that it lasts. */
  public int frames() {
    return track.frames();
  }

  /** Its frequency in each of its frames, in hertz. */
  public double[] frequencies() {
    return track.frequencies().clone();
  }

  /** Its peak amplitude in each of its frames, where full scale is 1. */
  public double[] amplitudes() {
    return track.amplitudes().clone();
  }

  /** The phase of its cosine at the centre of each of its frames, in radians from −π to π. */
  public double[] phases() {
    return track.phases().clone();
  }

  /** Its mean frequency in hertz, with each frame weighted by its power. */
  public double meanFrequency() {
    double sum = 0;
    for (int i = 0; i < frames(); i++) {
      sum += track.frequencies()[i] * track.amplitudes()[i] * track.amplitudes()[i];
    }
    double power = Vectors.dot(track.amplitudes(), track.amplitudes());
    return power > 0 ? sum / power : Vectors.mean(track.frequencies());
  }

  /** Its largest amplitude. */
  public double peakAmplitude() {
    return Vectors.peak(track.amplitudes());
  }

  @Override
  public String toString() {
    return "Partial at "
        + Numbers.fixed(meanFrequency(), 1)
        + " Hz, frames "
        + track.firstFrame()
        + " to "
        + (track.firstFrame() + frames() - 1);
  }
}
