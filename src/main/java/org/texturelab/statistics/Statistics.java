package org.texturelab.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Weighting;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.runtime.internal.threads.Interruptible;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.internal.custom.CustomDefinition;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.further.Relevance;
import org.texturelab.statistics.internal.further.Rhythm;
import org.texturelab.statistics.internal.stereo.BetweenChannels;

/** The statistics of one sound under one model. They describe it at an RMS of 0.01. */
public final class Statistics {

  /** SNRs are capped at this many dB. */
  public static final double MAX_SNR = Measurements.MAX_SNR;

  private final String name;
  private final ModelSettings settings;
  private final Measurements values;

  // Found on first use, since that takes milliseconds. A race only finds it twice.
  private volatile @Nullable Relevance relevance;

  Statistics(String name, Measurements values) {
    this(name, values, null);
  }

  Statistics(String name, Measurements values, @Nullable Relevance relevance) {
    this.relevance = relevance;
    this.name = name;
    this.settings = values.settings();
    this.values = values;
  }

  /**
   * Measures the mix of a sound, at an RMS of 0.01: the power of each cochlear band, and the
   * moments, modulation power and correlations of their envelopes (McDermott and Simoncelli, 2011),
   * with our further classes.
   *
   * <pre>{@code
   * double[] skew = Statistics.of(rain).values(Statistic.SKEW); // one value a band
   * }</pre>
   */
  public static Statistics of(Sound sound) {
    return of(sound, ModelSettings.standard());
  }

  /**
   * Measures a sound, which must last a second and not be silent, under a given model. In stereo
   * these are the left channel's classes and those between the channels, as in a texture.
   */
  public static Statistics of(Sound sound, ModelSettings settings) {
    return of(sound, settings, EnumSet.allOf(Statistic.class));
  }

  /** Measures only some classes, which is quicker. */
  public static Statistics of(Sound sound, ModelSettings settings, Set<Statistic> classes) {
    return of(sound, settings, classes, List.of());
  }

  /**
   * Measures some of our classes, and some of a user's.
   *
   * @hidden internal
   */
  public static Statistics of(
      Sound sound, ModelSettings given, Set<Statistic> asked, List<CustomStatistic> own) {
    return Measuring.of(sound, given, asked, own);
  }

  /** Statistics with exactly these values, each class laid out as {@link #values} gives it. */
  public static Statistics ofValues(ModelSettings settings, Map<Statistic, double[]> values) {
    var byKey = new HashMap<String, double[]>();
    values.forEach(
        (statistic, row) -> byKey.put(statistic.key(), checked(statistic, settings, row)));
    return new Statistics(
        "sound",
        new Measurements(
            settings.withStereo(false),
            Statistic.definitions(values.keySet()),
            definition -> Objects.requireNonNull(byKey.get(definition.key()))));
  }

  /** The statistics of a long stretch of pink noise, the papers' usual reference. */
  public static Statistics ofPinkNoise(ModelSettings settings) {
    return NoiseReference.PINK.get(settings.withStereo(false));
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
    return new Statistics(
        "sound",
        Measurements.of(
            grid,
            detector,
            spectrum,
            window,
            Statistic.definitions(Measuring.ofOneChannel(classes)),
            workers));
  }

  /** A copy of values from outside, which must be finite and as many as the class has. */
  static double[] checked(Statistic statistic, ModelSettings settings, double[] values) {
    int count = statistic.definition().count(settings);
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

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** The same statistics under another name. */
  public Statistics named(String name) {
    return new Statistics(Objects.requireNonNull(name), values, relevance);
  }

  /** The model's settings. */
  public ModelSettings settings() {
    return settings;
  }

  /** Refuses statistics from another model, naming each setting that differs. */
  public void requireSameSettings(Statistics other) {
    requireSame(other, settings);
  }

  private void requireSame(Statistics other, ModelSettings ours) {
    Map<String, Object> theirs = other.settings.asMap();
    var differences = new StringJoiner("; ");
    ours.asMap()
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
              + "). Analyse both with the same "
              + Remedy.of("ModelSettings.", "--method and --rate."));
    }
  }

  /** The statistics of your own that were measured, in the order given. */
  public List<CustomStatistic> custom() {
    return values.definitions().stream()
        .filter(CustomDefinition.class::isInstance)
        .map(each -> new CustomStatistic((CustomDefinition) each))
        .toList();
  }

  /**
   * These statistics with more classes, or with other values or functions for some.
   *
   * @hidden internal
   */
  public Statistics plus(Measurements more) {
    return new Statistics(name, values.plus(more), relevance);
  }

  /**
   * These statistics with the functions of users' statistics whose values they hold.
   *
   * @hidden internal
   */
  public Statistics supplied(List<CustomStatistic> own) {
    for (CustomStatistic statistic : own) {
      int count = Interruptible.call(1, unused -> statistic.definition().count(settings));
      if (values(statistic).length != count) {
        throw new TextureLabException(
            name
                + " holds "
                + values(statistic).length
                + " values of "
                + statistic
                + ", but this function gives "
                + count
                + ". Supply the function that it was measured with.");
      }
    }
    return plus(new Measurements(settings, CustomMeasuring.definitions(own), values::get));
  }

  /** The classes of ours that were measured. */
  public Set<Statistic> classes() {
    var classes = EnumSet.allOf(Statistic.class);
    classes.removeIf(statistic -> !values.has(statistic.key()));
    return Collections.unmodifiableSet(classes);
  }

  /** The number of cochlear bands. */
  public int bands() {
    return CochlearBank.of(settings).size();
  }

  /**
   * The classes that synthesis imposes by default: the papers' nine, the typical spectrum, the
   * crackle and the spectrotemporal modulation, the rhythm if it has a beat, and in stereo those
   * between its channels. An edit adds those that it sets, and takes out those that it leaves
   * stale.
   */
  public Set<Statistic> relevant() {
    var found = EnumSet.copyOf(Statistic.FURTHER);
    found.removeIf(each -> !relevance().needed().contains(each.key()));
    found.addAll(Statistic.ofThePapers());
    classes().stream().filter(Statistic::isBetweenChannels).forEach(found::add);
    found.removeIf(each -> !values.has(each.key()) || relevance().stale().contains(each.key()));
    return Collections.unmodifiableSet(found);
  }

  /**
   * What is known of the further classes that it needs.
   *
   * @hidden internal
   */
  public Relevance relevance() {
    Relevance known = relevance;
    if (known == null) {
      known = Relevance.of(values);
      relevance = known;
    }
    return known;
  }

  /**
   * A copy with another list of classes to impose.
   *
   * @hidden internal
   */
  public Statistics with(Relevance other) {
    return new Statistics(name, values, other);
  }

  /** The steady beat, if the sound has one from 0.5 to 40 times a second. */
  public Optional<Beat> beat() {
    return Rhythm.beat(values)
        .filter(found -> !relevance().stale().contains(Keys.RHYTHM))
        .map(found -> new Beat(found.seconds(), found.strength()));
  }

  /** What the indices of a class stand for. The first is the band, if it has one. */
  public List<Dimension> dimensions(Statistic statistic) {
    return statistic.dimensions(settings);
  }

  /** The same for any class. */
  public List<Dimension> dimensions(StatisticClass statistic) {
    return Dimension.of(measured(statistic), settings);
  }

  /** A copy of a class's values, in the order of its dimensions, the last varying fastest. */
  public double[] values(Statistic statistic) {
    return values((StatisticClass) statistic);
  }

  /** The same for any class. */
  public double[] values(StatisticClass statistic) {
    return holding(statistic).copy(measured(statistic));
  }

  /** A copy of a class's values, with a row for each band, or in one row if it has no bands. */
  public double[][] byBand(Statistic statistic) {
    return byBand((StatisticClass) statistic);
  }

  /** The same for any class. */
  public double[][] byBand(StatisticClass statistic) {
    return holding(statistic).rows(measured(statistic));
  }

  /** Which of a class's values synthesis imposes: all, but for most pairs of bands in C and C1. */
  public boolean[] imposed(Statistic statistic) {
    return imposed((StatisticClass) statistic);
  }

  /** The same for any class. */
  public boolean[] imposed(StatisticClass statistic) {
    return holding(statistic).imposed(measured(statistic));
  }

  /** Which bands lie within 30 dB of the loudest. */
  public boolean[] audible() {
    return values.audible();
  }

  /**
   * How well other statistics match these in one class: 10 log₁₀(Σ value² / Σ error²) over the
   * imposed values of the audible bands, in dB and at most 60. Both must have the same settings,
   * but for the window: a recording has a taper, and a loop needs none.
   */
  public double snr(Statistic statistic, Statistics other) {
    return snr((StatisticClass) statistic, other);
  }

  /** The same for any class. */
  public double snr(StatisticClass statistic, Statistics other) {
    requireSame(other, settings.withWindow(other.settings.window()));
    other.measured(statistic);
    return holding(statistic).snr(measured(statistic), other.holding(statistic));
  }

  /**
   * The values themselves, for reading only.
   *
   * @hidden internal
   */
  public Measurements measurements() {
    return values;
  }

  /** The values, with those of two equal channels where a mono sound is asked for such a class. */
  private Measurements holding(StatisticClass statistic) {
    Definition definition = statistic.definition();
    return definition instanceof BetweenChannels between && !values.has(definition.key())
        ? values.plus(
            new Measurements(settings, List.of(definition), unused -> between.inMono(settings)))
        : values;
  }

  private Definition measured(StatisticClass statistic) {
    String key = statistic.definition().key();
    return holding(statistic).definitions().stream()
        .filter(each -> each.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new TextureLabException(
                    "The statistics of "
                        + name
                        + " have no "
                        + statistic.label()
                        + (statistic instanceof CustomStatistic
                            ? ". Measure it with Texture.of(sound, statistic)."
                            : ".")));
  }

  /** Statistics are equal when their settings and values are, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statistics that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "Statistics of "
        + name
        + ": "
        + values.definitions().size()
        + " classes in "
        + bands()
        + " bands";
  }
}
