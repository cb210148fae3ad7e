package org.texturelab.spectrum;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sound.Sound;

/**
 * How well AR models of each order fit a sound's Welch spectrum (Kim and Smith, 2016, Fig. 4).
 *
 * <p>The error is the standard deviation of their difference in dB, from 0.2% to 95% of the Nyquist
 * frequency, without stretches more than 60 dB under the mean density. It levels off at the Welch
 * estimate's own noise, about 1.2 dB for 7 s of sound, so the order to use is the lowest that comes
 * close to the best. The best is found by looking ahead to order 4000, wherever the sweep ends, and
 * {@link #levelledOff} says whether the sweep came close to it.
 *
 * <pre>{@code
 * var sweep = OrderSweep.of(residual);
 * var model = ArModel.fit(residual, sweep.recommended());
 * }</pre>
 */
public final class OrderSweep {
  private static final int LOWEST_ORDER = 2;
  private static final int USUAL_HIGHEST_ORDER = 400;
  private static final double CLOSE_DB = 0.5;

  private final String name;
  private final int lowest;
  private final int sampleCount;
  private final double[] errors;
  private final double[] variances;
  private final LookAhead ahead;

  private OrderSweep(
      String name,
      int lowest,
      int sampleCount,
      double[] errors,
      double[] variances,
      LookAhead ahead) {
    this.name = name;
    this.lowest = lowest;
    this.sampleCount = sampleCount;
    this.errors = errors;
    this.variances = variances;
    this.ahead = ahead;
  }

  /**
   * The error of an AR model against its order: the standard deviation, in dB, of its response less
   * the Welch spectrum (Kim and Smith, 2016, section 4). Tries every order from 2 to 400, and goes
   * on from there until the error has {@link #levelledOff}, or to the limit: order 4000, or half
   * the number of samples.
   *
   * <pre>{@code
   * int order = OrderSweep.of(residual).recommended();
   * }</pre>
   */
  public static OrderSweep of(Sound sound) {
    Sound mono = sound.mono();
    OrderSweep usual = of(mono, LOWEST_ORDER, USUAL_HIGHEST_ORDER);
    LookAhead ahead = usual.ahead;
    if (usual.levelledOff() || ahead.limit() <= USUAL_HIGHEST_ORDER) {
      return usual;
    }
    // Twice the order that is enough, so that a figure shows the level part too.
    int highest = Math.min(ahead.limit(), 2 * ahead.firstWithin(CLOSE_DB));
    return of(mono, LOWEST_ORDER, highest);
  }

  /** Tries every order from lowest to highest, both included. */
  public static OrderSweep of(Sound sound, int lowest, int highest) {
    return of(sound, lowest, highest, ArMethod.AUTOCORRELATION);
  }

  /** Tries every order from lowest to highest, both included, fitted by the given method. */
  public static OrderSweep of(Sound sound, int lowest, int highest, ArMethod method) {
    Require.between("The lowest AR order", lowest, 1, Limits.MAX_AR_ORDER);
    Require.between("The highest AR order", highest, lowest, Limits.MAX_AR_ORDER);
    Sound mono = sound.mono();
    double[] reflections = ArModel.fit(mono, highest, method).reflectionCoefficients();
    var error = new FitError(Spectrum.welch(mono));
    double[] errors = new double[highest - lowest + 1];
    double[] variances = new double[errors.length];
    double variance = mono.rms() * mono.rms();
    for (int order = 1; order <= highest; order++) {
      CancelledException.throwIfInterrupted();
      double reflection = reflections[order - 1];
      error.addStage(reflection);
      variance *= 1 - reflection * reflection;
      if (order >= lowest) {
        errors[order - lowest] = error.decibels();
        variances[order - lowest] = variance;
      }
    }
    var ahead = new LookAhead(mono.samples(), method, error);
    return new OrderSweep(sound.name(), lowest, sound.length(), errors, variances, ahead);
  }

  /** The orders tried, rising. The other arrays follow this one. */
  public int[] orders() {
    return IntStream.range(lowest, lowest + errors.length).toArray();
  }

  /** The error of each order, in dB. */
  public double[] errors() {
    return errors.clone();
  }

  /** The error of one order, in dB. */
  public double errorAt(int order) {
    return errors[Require.between("An order of this sweep", order, lowest, highest()) - lowest];
  }

  /**
   * Akaike's criterion, N ln σ² + 2p, for N samples and the prediction error σ² of each order p.
   */
  public double[] aic() {
    return criterion(2);
  }

  /** The Bayesian criterion, N ln σ² + p ln N, which charges more for each coefficient. */
  public double[] bic() {
    return criterion(StrictMath.log(sampleCount));
  }

  /** The order with the least {@link #aic}. */
  public int aicOrder() {
    return lowestWithin(aic(), 0);
  }

  /** The order with the least {@link #bic}. */
  public int bicOrder() {
    return lowestWithin(bic(), 0);
  }

  /**
   * Whether the sweep went far enough: it holds an order within 0.5 dB of the best that any order
   * reaches, and twice that order is still within the limit. If so, a longer sweep recommends the
   * same order. {@code OrderSweep.of(residual, 2, 40).levelledOff()} is true of rain, and false of
   * wind chimes.
   */
  public boolean levelledOff() {
    return errorAt(recommended()) <= ahead.bestError() + CLOSE_DB
        && 2 * recommended() <= ahead.limit();
  }

  /**
   * The lowest order whose error is within 0.5 dB of the best. Trust it only if the sweep has
   * {@link #levelledOff}.
   */
  public int recommended() {
    return recommended(CLOSE_DB);
  }

  /**
   * The lowest order whose error is within this many dB of the best that any order reaches, not
   * counting what high orders gain by fitting chance. If the sweep has no such order, it is the
   * lowest within this many dB of the sweep's own best.
   */
  public int recommended(double toleranceDecibels) {
    Require.between("A tolerance in dB", toleranceDecibels, 0, 100);
    return IntStream.rangeClosed(lowest, highest())
        .filter(order -> errors[order - lowest] <= ahead.bestError() + toleranceDecibels)
        .findFirst()
        .orElseGet(() -> lowestWithin(errors, toleranceDecibels));
  }

  /** What figures and tables call this sweep. */
  public String name() {
    return name;
  }

  /** The same sweep under another name. */
  public OrderSweep named(String name) {
    return new OrderSweep(
        Objects.requireNonNull(name), lowest, sampleCount, errors, variances, ahead);
  }

  private int highest() {
    return lowest + errors.length - 1;
  }

  private double[] criterion(double costPerCoefficient) {
    double[] values = new double[variances.length];
    Arrays.setAll(
        values,
        i -> sampleCount * StrictMath.log(variances[i]) + costPerCoefficient * (lowest + i));
    return values;
  }

  private int lowestWithin(double[] values, double tolerance) {
    double limit = Arrays.stream(values).min().orElseThrow() + tolerance;
    int index = 0;
    while (values[index] > limit) {
      index++;
    }
    return lowest + index;
  }

  @Override
  public String toString() {
    return name
        + ": AR orders "
        + lowest
        + " to "
        + highest()
        + ", "
        + recommended()
        + " recommended (error "
        + Numbers.fixed(errorAt(recommended()), 2)
        + " dB from the measured spectrum; the best without overfitting is "
        + Numbers.fixed(ahead.bestError(), 2)
        + " dB). "
        + verdict();
  }

  private String verdict() {
    if (levelledOff()) {
      return "The error has levelled off.";
    }
    return highest() < ahead.limit()
        ? "The error has not levelled off: sweep further, as OrderSweep.of(sound) does."
        : "The error has not levelled off, and the order is at its limit for this sound.";
  }
}
