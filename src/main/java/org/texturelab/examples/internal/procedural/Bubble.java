package org.texturelab.examples.internal.procedural;

import org.texturelab.examples.internal.signal.Track;

/** An air bubble just under water, which rings as a mass of water on a spring of air. */
public final class Bubble {
  /** Minnaert's resonance: frequency times radius, in hertz times millimetres. */
  private static final double MINNAERT = 3260;

  private Bubble() {}

  /**
   * Adds one bubble.
   *
   * @param rise the share by which its pitch climbs in one decay time, as it nears the surface
   */
  public static void add(
      Track track, double time, double millimetres, double rise, double amplitude) {
    double hertz = MINNAERT / millimetres;
    double damping = 0.043 * hertz + 0.0014 * hertz * Math.sqrt(hertz); // radiation, and heat loss
    track.glide(time, hertz, rise * hertz * damping, 1 / damping, amplitude);
  }
}
