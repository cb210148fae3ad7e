package org.texturelab.sinusoids.internal.noise;

import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.internal.tracking.Track;

/**
 * A partial between its frames, with time counted in analysis frames. It fades in over the frame
 * before its first and out over the one after its last, at a steady frequency.
 */
final class InterpolatedPartial {
  private final int firstFrame;
  private final double[] amplitudes;

  /** Radians per frame. */
  private final double[] speeds;

  /** The measured phases, with the whole turns between them put back. */
  private final double[] phases;

  InterpolatedPartial(Track partial, double hopSeconds) {
    firstFrame = partial.firstFrame();
    amplitudes = partial.amplitudes();
    speeds = Vectors.scale(partial.frequencies().clone(), 2 * Math.PI * hopSeconds);
    phases = partial.phases().clone();
    for (int i = 1; i < phases.length; i++) {
      double expected = phases[i - 1] + (speeds[i - 1] + speeds[i]) / 2;
      phases[i] += 2 * Math.PI * Math.rint((expected - phases[i]) / (2 * Math.PI));
    }
  }

  int lastFrame() {
    return firstFrame + phases.length - 1;
  }

  double firstPhase() {
    return phases[0];
  }

  double amplitude(double frame) {
    double inside = clamped(frame);
    return Vectors.at(amplitudes, inside) * Math.max(0, 1 - Math.abs(frame - firstFrame - inside));
  }

  /** The integral of a frequency that moves linearly, tilted to meet every measured phase. */
  double phase(double frame) {
    double inside = clamped(frame);
    int i = (int) inside;
    double t = frame - firstFrame - i;
    if (t <= 0 || i == phases.length - 1) {
      return phases[i] + t * speeds[i];
    }
    double bend = (speeds[i + 1] - speeds[i]) / 2;
    return phases[i] + t * (phases[i + 1] - phases[i] + bend * (t - 1));
  }

  private double clamped(double frame) {
    return Math.max(0, Math.min(frame - firstFrame, phases.length - 1));
  }
}
