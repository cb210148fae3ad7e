package org.texturelab.examples;

import org.texturelab.examples.internal.procedural.BurstStream;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;

/**
 * A recipe for Saulnier's artificial texture (appendix 1): a stream of Hann-shaped bursts of noise,
 * each of 20 to 50 ms and in a random band from 200 Hz to 10 kHz. Every distribution is uniform.
 * Each change returns a new recipe: {@code Bursts.perSecond(40).periodicity(0.9).sound(5, 1)}.
 */
public final class Bursts {
  private static final double FEWEST_PER_SECOND = 0.5;
  private static final double MOST_PER_SECOND = 800;
  private static final double WIDEST_SPREAD_DB = 80;

  private final double density;
  private final double periodicity;
  private final double spread;
  private final boolean broadband;

  private Bursts(double density, double periodicity, double spread, boolean broadband) {
    this.density = density;
    this.periodicity = periodicity;
    this.spread = spread;
    this.broadband = broadband;
  }

  /**
   * So many bursts a second, from 0.5 to 800, all at one level and with a periodicity of 0.5. They
   * follow Saulnier (2013), section 7.1.
   *
   * <pre>{@code
   * Sound sparse = Bursts.perSecond(10).amplitudeSpread(20).sound(5, 1);
   * }</pre>
   */
  public static Bursts perSecond(double density) {
    Require.between("The number of bursts a second", density, FEWEST_PER_SECOND, MOST_PER_SECOND);
    return new Bursts(density, 0.5, 0, false);
  }

  /**
   * How even the spacing is, from 0 to 1. Each gap differs from the mean gap by up to 1 −
   * periodicity of it, so at 1 the density is a steady rate in hertz.
   */
  public Bursts periodicity(double periodicity) {
    Require.between("The periodicity", periodicity, 0, 1);
    return new Bursts(density, periodicity, spread, broadband);
  }

  /** Spreads the bursts' levels evenly over a range of this many dB, from 0 to 80. */
  public Bursts amplitudeSpread(double decibels) {
    Require.between("The spread of amplitude in dB", decibels, 0, WIDEST_SPREAD_DB);
    return new Bursts(density, periodicity, decibels, broadband);
  }

  /** Makes every burst last 35 ms, or the mean gap if that is less, and fill the whole range. */
  public Bursts broadband() {
    return new Bursts(density, periodicity, spread, true);
  }

  /** The sound, at the default duration and seed of the {@link Examples}. */
  public Sound sound() {
    return sound(Examples.SECONDS, Examples.SEED);
  }

  /** The sound, of any duration in seconds, and another for each seed. */
  public Sound sound(double seconds, long seed) {
    var stream = new BurstStream(density, periodicity, spread, broadband);
    return Examples.render("bursts", stream::render, seconds, seed).named(toString());
  }

  @Override
  public String toString() {
    return periodicity == 1
        ? Numbers.brief(density) + " Hz bursts"
        : Numbers.brief(density) + " bursts a second";
  }
}
