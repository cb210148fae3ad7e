package org.texturelab.synthesis.internal.events;

import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.SeededRandom;

/**
 * One event in a synthesis.
 *
 * @param kind what it is like on average
 * @param time its onset in seconds
 * @param gain how many standard deviations it is louder than its kind
 * @param pitch the same for its pitch
 * @param length the same for its length
 */
record Event(Events.Kind kind, double time, double gain, double pitch, double length) {

  /** No event strays further from its kind than this many standard deviations. */
  private static final double FURTHEST = 2.5;

  private static final double LN_2 = StrictMath.log(2);

  Event {
    gain = bounded(gain);
    pitch = bounded(pitch);
    length = bounded(length);
  }

  private static double bounded(double deviations) {
    return Math.max(-FURTHEST, Math.min(FURTHEST, deviations));
  }

  /** An event of a kind, with the rest left to chance. */
  static Event drawn(Events.Kind kind, double time, SeededRandom random) {
    return new Event(kind, time, random.gaussian(), random.gaussian(), random.gaussian());
  }

  /** What to do with each step of a curve. */
  interface Steps {
    /** Takes the index of a step in the loop, the power there, and the factor on frequencies. */
    void take(int index, double power, double pitch);
  }

  /** Goes through a curve of levels, in a loop of this many steps at a rate. */
  void follow(Curve level, int count, double rate, Steps steps) {
    double stretch = Exponential.of(length * kind.spread().stretch());
    double factor = Exponential.of(2 * gain * kind.spread().gain());
    boolean fixed = kind.isFixed();
    long first = (long) Math.ceil(time * rate);
    long end = first + (long) Math.min(2.0 * count, Math.ceil(level.seconds() * stretch * rate));
    int index = Math.floorMod(first, count);
    for (long step = first; step < end; step++) {
      double since = (step / rate - time) / stretch;
      steps.take(index, factor * level.power(since), fixed ? 1 : ratio(since));
      index = index + 1 == count ? 0 : index + 1;
    }
  }

  private double ratio(double since) {
    return Exponential.of(LN_2 * (kind.glide().at(since) + pitch * kind.spread().octaves()));
  }
}
