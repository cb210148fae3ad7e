package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Erb;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;

/**
 * The cochlear filters: zero-phase half cosines that reach zero at their neighbours' centres. Their
 * squares sum to 1, so filtering twice and adding gives a sound back.
 */
public final class CochlearBank {
  /** The band count in the settings is that up to here, whatever the sample rate. */
  private static final double REFERENCE_HZ = 10_000;

  private final ModelSettings settings;
  private final double origin;
  private final double step;
  private final int top;
  private final int density;

  private CochlearBank(ModelSettings settings) {
    this.settings = settings;
    origin = warp(settings.lowestFrequency());
    step = (warp(REFERENCE_HZ) - origin) / (settings.bands() + 1);
    top = (int) Math.max(2, Math.round((warp(nyquist()) - origin) / step));
    density = settings.overcompleteness();
    Require.between("The number of filters that these settings give", size(), 1, Limits.MAX_BANDS);
  }

  /** The bank of a model. */
  public static CochlearBank of(ModelSettings settings) {
    return new CochlearBank(settings);
  }

  /**
   * 32 half-cosine filters, evenly spaced in ERBs from 20 Hz to 10 kHz, whose squares add up to 1
   * (McDermott and Simoncelli, 2011).
   *
   * <pre>{@code
   * int band = CochlearBank.standard().bandAt(1000);
   * }</pre>
   */
  public static CochlearBank standard() {
    return of(ModelSettings.standard());
  }

  /** The settings that made this bank. */
  public ModelSettings settings() {
    return settings;
  }

  /** The number of filters, those at the edges included. */
  public int size() {
    return (top + 2) * density - 1;
  }

  /** Each filter's centre in hertz. */
  public double[] centres() {
    // An overcomplete bank has filters beyond each end. They are placed in the room that is left.
    double low = settings.lowestFrequency();
    return IntStream.range(0, size())
        .mapToDouble(this::position)
        .map(at -> at < 0 ? low * (1 + at) : hertz(at))
        .toArray();
  }

  /** The band whose centre is nearest to a frequency in hertz. */
  public int bandAt(double hertz) {
    return (int)
            Math.round(place(Require.between("A frequency in Hz", hertz, 0, nyquist())) * density)
        + density
        - 1;
  }

  /** A filter's gain at a frequency in hertz. Bands count from 0. */
  public double response(int band, double hertz) {
    return Filter.halfCosine(place(hertz) - position(band)) / Math.sqrt(density);
  }

  /** A gain for each of some points from 0 Hz to Nyquist, blended in dB from one for each band. */
  public double[] spread(double[] gains, int points) {
    double[] spread = new double[points];
    Arrays.fill(spread, 1);
    for (int band = 0; band < gains.length; band++) {
      Filter filter = filter(band, 2 * (points - 1));
      for (int i = 0; i < filter.width(); i++) {
        spread[filter.first() + i] *= StrictMath.pow(gains[band], filter.gain(i) * filter.gain(i));
      }
    }
    return spread;
  }

  /** How many hertz a filter spans, from zero gain to zero gain. */
  public double width(int band) {
    double at = position(band);
    return Math.min(nyquist(), hertz(at + 1)) - Math.max(0, hertz(at - 1));
  }

  /**
   * One filter, for signals of this many samples.
   *
   * @hidden internal
   */
  public Filter filter(int band, int length) {
    double at = position(Require.between("The band", band, 0, size() - 1));
    double low = at < 1 ? 0 : hertz(at - 1);
    double high = at + 1 > top ? settings.sampleRate() : hertz(at + 1);
    return Filter.of(length, settings.sampleRate(), low, high, f -> response(band, f));
  }

  private double position(int band) {
    return (double) (band + 1) / density - 1;
  }

  /** The end filters are level beyond their centres. */
  private double place(double hertz) {
    return Math.min(top, Math.max(0, (warp(hertz) - origin) / step));
  }

  private double warp(double hertz) {
    return settings.cochlearSpacing() == Spacing.LINEAR ? hertz : Erb.number(hertz);
  }

  private double hertz(double position) {
    double warped = origin + position * step;
    return settings.cochlearSpacing() == Spacing.LINEAR ? warped : Erb.hertz(warped);
  }

  private double nyquist() {
    return settings.sampleRate() / 2.0;
  }

  @Override
  public String toString() {
    return size() + " cochlear filters up to " + Numbers.brief(nyquist()) + " Hz";
  }
}
