package org.texturelab.statistics.internal.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;

/** The values of some classes of statistics under one model. No array in it may be changed. */
public final class Measurements {
  /** SNRs are capped at this many dB. */
  public static final double MAX_SNR = 60;

  /** An envelope whose σ/μ is under 0.02 is a steady tone's. */
  public static final double STEADY_VARIANCE = 0.02 * 0.02;

  /** Bands count as audible within 30 dB of the loudest. */
  private static final double AUDIBLE = 1e-3;

  private final ModelSettings settings;
  private final List<Definition> definitions;
  private final Map<String, double[]> values = new LinkedHashMap<>();

  /** Takes each class's array as its own. The classes keep the order given. */
  public Measurements(
      ModelSettings settings, List<Definition> definitions, Function<Definition, double[]> source) {
    this.settings = settings;
    this.definitions = List.copyOf(definitions);
    definitions.forEach(definition -> values.put(definition.key(), source.apply(definition)));
  }

  /** Measures some classes of a spectrum on a grid, under a given window. */
  public static Measurements of(
      Grid grid,
      Detector detector,
      double[] spectrum,
      Weighting window,
      List<Definition> classes,
      Workers workers) {
    return of(WorkArea.of(grid, detector, spectrum, window, workers), classes, workers);
  }

  /** Measures some classes in a work area that holds all they need. */
  public static Measurements of(WorkArea space, List<Definition> classes, Workers workers) {
    ModelSettings settings = space.grid.settings();
    var analysed = new HashSet<Magnitudes>();
    return new Measurements(
        settings,
        classes,
        definition -> {
          Meter meter = definition.meter(space);
          if (!definition.isOfEnvelopes()) {
            List<Magnitudes> fresh = space.spectrograms().stream().filter(analysed::add).toList();
            workers.forEach(fresh.size(), i -> fresh.get(i).analyze());
          }
          double[] measured = new double[definition.count(settings)];
          int steps = definition.isOfWaveform() ? meter.steps() : space.grid.bands();
          workers.forEach(steps, meter::prepare);
          workers.forEach(steps, band -> meter.measure(band, measured));
          return measured;
        });
  }

  /** The same classes with other values. */
  public Measurements map(Function<Definition, double[]> source) {
    return new Measurements(settings, definitions, source);
  }

  /** These classes and then the other's, whose definitions and values win where both have one. */
  public Measurements plus(Measurements other) {
    var all = new LinkedHashMap<String, Definition>();
    Stream.concat(definitions.stream(), other.definitions.stream())
        .forEach(each -> all.put(each.key(), each));
    return new Measurements(
        settings,
        List.copyOf(all.values()),
        each -> (other.has(each.key()) ? other : this).get(each));
  }

  /** The model's settings. */
  public ModelSettings settings() {
    return settings;
  }

  /** The classes that were measured. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** The number of cochlear bands. */
  public int bands() {
    return CochlearBank.of(settings).size();
  }

  /** Whether the class with this key was measured. */
  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** A class's own array. */
  public double[] get(Definition definition) {
    return get(definition.key());
  }

  /** The own array of the class with this key. */
  public double[] get(String key) {
    double[] found = values.get(key);
    if (found == null) {
      throw new TextureLabException(
          "These statistics lack the class " + key + ". Measure the sound with every class.");
    }
    return found;
  }

  /** A copy of a class's values. */
  public double[] copy(Definition definition) {
    return get(definition).clone();
  }

  /** A copy of a class's values, with a row for each band, or in one row if it has no bands. */
  public double[][] rows(Definition definition) {
    double[] flat = get(definition);
    int rows = definition.isByBand() ? bands() : 1;
    int width = flat.length / rows;
    return IntStream.range(0, rows)
        .mapToObj(band -> Arrays.copyOfRange(flat, band * width, (band + 1) * width))
        .toArray(double[][]::new);
  }

  /** Which of a class's values synthesis imposes. */
  public boolean[] imposed(Definition definition) {
    boolean[] imposed = new boolean[get(definition).length];
    int rows = definition.isByBand() ? bands() : 1;
    int width = imposed.length / rows;
    for (int band = 0; band < rows; band++) {
      IntPredicate test = definition.imposed(settings, band);
      for (int entry = 0; entry < width; entry++) {
        imposed[band * width + entry] = test.test(entry);
      }
    }
    return imposed;
  }

  /** Which bands lie within 30 dB of the loudest. */
  public boolean[] audible() {
    double[] power = get(Keys.POWER);
    double threshold = AUDIBLE * Vectors.peak(power);
    boolean[] audible = new boolean[power.length];
    for (int band = 0; band < power.length; band++) {
      audible[band] = power[band] > threshold;
    }
    return audible;
  }

  /** How well other measurements match these in one class, in dB. */
  public double snr(Definition definition, Measurements other) {
    double[] shares = errorShares(definition);
    double[] ours = get(definition);
    double[] theirs = other.get(definition);
    double error = 0;
    for (int i = 0; i < shares.length; i++) {
      error += shares[i] * (theirs[i] - ours[i]) * (theirs[i] - ours[i]);
    }
    return snrOfError(error);
  }

  /** Whether a class describes the movement of a band that is steady, and so only rounding. */
  boolean isMeaningless(Definition definition, int band) {
    return (definition.isOfWaveform() || definition.traits.input() == Traits.Input.MOVEMENT)
        && has(Keys.VARIANCE)
        && get(Keys.VARIANCE)[band] < STEADY_VARIANCE;
  }

  static double snrOfError(double relativeError) {
    return Math.min(MAX_SNR, -Decibels.ofPower(relativeError));
  }

  /** What each value's squared error adds to 1/SNR. */
  double[] errorShares(Definition definition) {
    double[] target = get(definition);
    boolean[] imposed = imposed(definition);
    boolean[] audible = audible(definition);
    int width = target.length / audible.length;
    double[] shares = new double[target.length];
    double energy = 0;
    for (int i = 0; i < target.length; i++) {
      shares[i] = imposed[i] && audible[i / width] ? 1 : 0;
      double value = Math.max(Math.abs(target[i]), definition.traits.negligible());
      energy += shares[i] * value * value;
    }
    return Vectors.scale(shares, 1 / (energy > 0 ? energy : WorkArea.TINY));
  }

  /** Which of a class's rows count. One that is not by band counts if any band does. */
  public boolean[] audible(Definition definition) {
    if (!definition.isByBand() && !has(Keys.POWER)) {
      return new boolean[] {true};
    }
    boolean[] audible = audible();
    boolean any = false;
    for (int band = 0; band < audible.length; band++) {
      audible[band] &= !isMeaningless(definition, band);
      any |= audible[band];
    }
    return definition.isByBand() ? audible : new boolean[] {any};
  }

  /** A blend in the logarithm, of values that are above zero or near enough. */
  public static double[] geometric(double[] a, double[] b, double amount) {
    double[] blend = new double[a.length];
    double floor = 1e-12 * Math.max(Vectors.peak(a), Vectors.peak(b)) + WorkArea.TINY;
    Arrays.setAll(
        blend,
        i ->
            StrictMath.pow(Math.max(a[i], floor), 1 - amount)
                * StrictMath.pow(Math.max(b[i], floor), amount));
    return blend;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measurements that
        && settings.equals(that.settings)
        && values.keySet().equals(that.values.keySet())
        && values.keySet().stream().allMatch(key -> Arrays.equals(get(key), that.get(key)));
  }

  @Override
  public int hashCode() {
    return values.values().stream().mapToInt(Arrays::hashCode).sum();
  }
}
