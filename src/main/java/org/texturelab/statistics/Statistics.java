package org.texturelab.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;

/** The statistics of one sound under one model. They describe it at an RMS of 0.01. */
public final class Statistics {
  /** Bands count as audible within 30 dB of the loudest. */
  private static final double AUDIBLE = 1e-3;

  /** SNRs are capped at this many dB. */
  public static final double MAX_SNR = 60;

  private final String name;
  private final ModelSettings settings;
  private final Map<Statistic, double[]> values;

  /** Takes the map and its arrays as its own. */
  Statistics(String name, ModelSettings settings, Map<Statistic, double[]> values) {
    this.name = name;
    this.settings = settings;
    this.values = values;
  }

  /** Measures a sound under the standard model. */
  public static Statistics of(Sound sound) {
    return of(sound, ModelSettings.standard());
  }

  /** Measures a sound, which must last a second and not be silent, under a given model. */
  public static Statistics of(Sound sound, ModelSettings settings) {
    return of(sound, settings, EnumSet.allOf(Statistic.class));
  }

  /** Measures only some classes, which is quicker. */
  public static Statistics of(Sound sound, ModelSettings settings, Set<Statistic> classes) {
    if (Blocks.areNeeded(sound.seconds())) {
      var pooled = new BlockStatistics(sound.name(), settings, classes);
      Blocks.of(SoundStream.of(sound), settings).forEach(pooled::add);
      return pooled.statistics();
    }
    double[] samples = ModelInput.forStatistics(sound, settings).samples();
    try (var workers = Workers.standard()) {
      var grid = Grid.of(settings, samples.length, workers);
      return measure(
              grid,
              Detector.exact(grid),
              grid.spectrum(samples),
              settings.window(),
              classes,
              workers)
          .named(sound.name());
    }
  }

  /** Statistics with exactly these values, each class laid out as {@link #values} gives it. */
  public static Statistics ofValues(ModelSettings settings, Map<Statistic, double[]> values) {
    var copies = new EnumMap<Statistic, double[]>(Statistic.class);
    values.forEach((statistic, row) -> copies.put(statistic, checked(statistic, settings, row)));
    return new Statistics("sound", settings, copies);
  }

  /** The statistics of a long stretch of pink noise, the papers' usual reference. */
  public static Statistics ofPinkNoise(ModelSettings settings) {
    return NoiseReference.PINK.get(settings);
  }

  /**
   * Measures some classes of a spectrum on a grid, under a given window.
   *
   * @hidden internal
   */
  public static Statistics measure(
      Grid grid,
      Detector detector,
      double[] spectrum,
      Weighting window,
      Set<Statistic> classes,
      Workers workers) {
    var space = new Workspace(grid, spectrum, window, false);

    workers.forEach(
        grid.bands(),
        band -> space.setEnvelope(band, detector.envelope(band, space.setSubband(band))));
    return measure(space, classes, workers);
  }

  /** Measures some classes in a workspace that holds all they need. */
  static Statistics measure(Workspace space, Set<Statistic> classes, Workers workers) {
    Grid grid = space.grid;
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    for (Statistic statistic : classes) {
      Meter meter = statistic.definition().meter(space);
      double[] measured = new double[count(statistic, grid.settings())];
      int steps = statistic.definition() instanceof OfWaveform ? 1 : grid.bands();
      workers.forEach(steps, meter::prepare);
      workers.forEach(steps, band -> meter.measure(band, measured));
      values.put(statistic, measured);
    }
    return new Statistics("sound", grid.settings(), values);
  }

  /** A copy of values from outside, which must be finite and as many as the class has. */
  static double[] checked(Statistic statistic, ModelSettings settings, double[] values) {
    int count = count(statistic, settings);
    if (values.length != count) {
      throw new TextureLabException(
          "Under these settings "
              + statistic.key()
              + " needs "
              + count
              + " values, but has "
              + values.length
              + ".");
    }
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new TextureLabException("The values of " + statistic.key() + " must all be finite.");
    }
    return values.clone();
  }

  static int count(Statistic statistic, ModelSettings settings) {
    return dimensions(statistic, settings).stream()
        .mapToInt(Dimension::size)
        .reduce(1, (a, b) -> a * b);
  }

  static List<Dimension> dimensions(Statistic statistic, ModelSettings settings) {
    Definition definition = statistic.definition();
    return definition.isByBand()
        ? Stream.concat(
                Stream.of(Dimension.bands("band_hz", settings)), definition.row(settings).stream())
            .toList()
        : definition.row(settings);
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** The same statistics under another name. */
  public Statistics named(String name) {
    return new Statistics(Objects.requireNonNull(name), settings, values);
  }

  /** The model's settings. */
  public ModelSettings settings() {
    return settings;
  }

  /** Refuses statistics from another model, naming each setting that differs. */
  public void requireSameSettings(Statistics other) {
    Map<String, Object> theirs = other.settings.asMap();
    var differences = new StringJoiner("; ");
    settings
        .asMap()
        .forEach(
            (key, value) -> {
              if (!value.equals(theirs.get(key))) {
                differences.add(
                    (key.replace('_', ' ') + " " + value + " against " + theirs.get(key))
                        .toLowerCase(Locale.ROOT));
              }
            });
    if (differences.length() > 0) {
      throw new TextureLabException(
          name
              + " and "
              + other.name
              + " were analysed with different settings ("
              + differences
              + "). Give Texture.of the same ModelSettings for both.");
    }
  }

  /** The classes that were measured. */
  public Set<Statistic> classes() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** The number of cochlear bands. */
  public int bands() {
    return CochlearBank.of(settings).size();
  }

  private int rows(Statistic statistic) {
    return statistic.definition().isByBand() ? bands() : 1;
  }

  /** The papers' nine classes, and those of ours that the measurements show this sound to need. */
  public Set<Statistic> relevant() {
    var relevant = EnumSet.copyOf(classes());
    relevant.removeIf(statistic -> !statistic.definition().matters(this));
    return Collections.unmodifiableSet(relevant);
  }

  /** The steady beat, if the sound has one from 0.5 to 40 times a second. */
  public Optional<Beat> beat() {
    return Optional.ofNullable(values.get(Statistic.RHYTHM))
        .flatMap(rhythm -> Beat.find(rhythm, Rhythm.lagRate(settings)));
  }

  /** What the indices of a class stand for. The first is the band, if it has one. */
  public List<Dimension> dimensions(Statistic statistic) {
    return dimensions(statistic, settings);
  }

  /** A copy of a class's values, in the order of its dimensions, the last varying fastest. */
  public double[] values(Statistic statistic) {
    return raw(statistic).clone();
  }

  /** A copy of a class's values, with a row for each band, or in one row if it has no bands. */
  public double[][] byBand(Statistic statistic) {
    double[] flat = raw(statistic);
    int width = flat.length / rows(statistic);
    return IntStream.range(0, rows(statistic))
        .mapToObj(band -> Arrays.copyOfRange(flat, band * width, (band + 1) * width))
        .toArray(double[][]::new);
  }

  /** Which of a class's values synthesis imposes: all, but for most pairs of bands in C and C1. */
  public boolean[] imposed(Statistic statistic) {
    boolean[] imposed = new boolean[raw(statistic).length];
    int bands = rows(statistic);
    int width = imposed.length / bands;
    for (int band = 0; band < bands; band++) {
      IntPredicate test = statistic.definition().imposed(settings, band);
      for (int entry = 0; entry < width; entry++) {
        imposed[band * width + entry] = test.test(entry);
      }
    }
    return imposed;
  }

  /** Which bands lie within 30 dB of the loudest. */
  public boolean[] audible() {
    double[] power = raw(Statistic.POWER);
    double threshold = AUDIBLE * Vectors.peak(power);
    boolean[] audible = new boolean[power.length];
    for (int band = 0; band < power.length; band++) {
      audible[band] = power[band] > threshold;
    }
    return audible;
  }

  /**
   * How well other statistics match these in one class: 10 log₁₀(Σ value² / Σ error²) over the
   * imposed values of the audible bands, in dB and at most 60.
   */
  public double snr(Statistic statistic, Statistics other) {
    double[] target = raw(statistic);
    double[] achieved = other.raw(statistic);
    if (achieved.length != target.length) {
      throw new TextureLabException(
          name
              + " and "
              + other.name
              + " have different banks. Measure both with the same settings.");
    }
    double[] shares = errorShares(statistic);
    double error = 0;
    for (int i = 0; i < target.length; i++) {
      error += shares[i] * (achieved[i] - target[i]) * (achieved[i] - target[i]);
    }
    return snrOfError(error);
  }

  static double snrOfError(double relativeError) {
    return Math.min(MAX_SNR, -Decibels.ofPower(relativeError));
  }

  /** What each value's squared error adds to 1/SNR. */
  double[] errorShares(Statistic statistic) {
    double[] target = raw(statistic);
    boolean[] imposed = imposed(statistic);
    boolean[] audible = statistic.definition().isByBand() ? audible() : new boolean[] {true};
    int width = target.length / audible.length;
    double[] shares = new double[target.length];
    double energy = Workspace.TINY;
    for (int i = 0; i < target.length; i++) {
      shares[i] = imposed[i] && audible[i / width] ? 1 : 0;
      energy += shares[i] * target[i] * target[i];
    }
    return Vectors.scale(shares, 1 / energy);
  }

  /** The values themselves, for reading only. */
  double[] raw(Statistic statistic) {
    double[] found = values.get(statistic);
    if (found == null) {
      throw new TextureLabException(
          "The statistics of " + name + " have no " + statistic.label() + ".");
    }
    return found;
  }

  /** Statistics are equal when their settings and values are, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statistics that
        && settings.equals(that.settings)
        && classes().equals(that.classes())
        && classes().stream().allMatch(s -> Arrays.equals(raw(s), that.raw(s)));
  }

  @Override
  public int hashCode() {
    return values.values().stream().mapToInt(Arrays::hashCode).sum();
  }

  @Override
  public String toString() {
    return "Statistics of " + name + ": " + values.size() + " classes in " + bands() + " bands";
  }
}
