package org.texturelab.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.PerSettings;
import org.texturelab.statistics.Segments;
import org.texturelab.statistics.Statistic;

/**
 * How much a sound's statistics change from one segment to the next, after section 4.2 of Saulnier
 * (2013). Segments overlap by 20%. Even steady noise varies by chance, and more so in short
 * segments, so pink noise is the reference.
 */
public final class Homogeneity {
  private static final double[] LENGTHS = {0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4};

  /** A length joins the curve if this many segments fit: a variance of two says little. */
  private static final int ENOUGH_SEGMENTS = 3;

  /** Bands more than 60 dB below the loudest hold too little to count. */
  private static final double EMPTY_POWER = 1e-6;

  private static final int NOISE_SECONDS = 16;
  private static final PerSettings<double[][]> NOISE = new PerSettings<>(Homogeneity::ofNoise);

  private final String name;
  private final double seconds;
  private final List<Segments.Segment> segments;
  private final int[] bands;
  private final double[] variances;

  private Homogeneity(String name, Segments cut, double seconds) {
    this.name = name;
    this.seconds = seconds;
    segments = cut.measure(seconds, Statistic.ofThePapers());
    double[] powers = cut.bandPowers();
    double least = EMPTY_POWER * Vectors.peak(powers);
    bands = IntStream.range(0, powers.length).filter(band -> powers[band] > least).toArray();
    variances =
        Arrays.stream(LENGTHS)
            .takeWhile(length -> cut.count(length) >= ENOUGH_SEGMENTS)
            .map(length -> overBands(varianceByBand(cut, length)))
            .toArray();
  }

  /**
   * The papers' statistics in each segment of 1 s, and how much they vary between segments
   * (Saulnier, 2013, section 4.2). The sound must last 1.8 s.
   *
   * <pre>{@code
   * double unsteadiness = Homogeneity.of(fire).modulationVariance();
   * }</pre>
   */
  public static Homogeneity of(Sound sound) {
    return of(sound, 1);
  }

  /** On segments of this many seconds, from 0.1. The sound must hold two of them. */
  public static Homogeneity of(Sound sound, double seconds) {
    return of(sound, seconds, ModelSettings.standard());
  }

  /** On segments of this many seconds, under a given model. */
  public static Homogeneity of(Sound sound, double seconds, ModelSettings settings) {
    var cut = Segments.of(sound, settings);
    if (cut.count(seconds) < 2) {
      throw new TextureLabException(
          sound.name()
              + " lasts "
              + Numbers.brief(sound.seconds())
              + " s, which does not hold two segments of "
              + Numbers.brief(seconds)
              + " s. Choose a longer recording, or shorter segments: Homogeneity.of(sound, seconds).");
    }
    return new Homogeneity(sound.name(), cut, seconds);
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** The model's settings. */
  public ModelSettings settings() {
    return segments.get(0).statistics().settings();
  }

  /** The length of a segment, in seconds. */
  public double segmentSeconds() {
    return seconds;
  }

  /** The segments in order, each with the papers' nine classes. */
  public List<Segments.Segment> segments() {
    return segments;
  }

  /** The mean of a class over the segments that are not silent. */
  public double[] mean(Statistic statistic) {
    double[] sum = new double[segments.get(0).statistics().values(statistic).length];
    segments.forEach(one -> Vectors.addScaled(sum, 1, one.statistics().values(statistic)));
    long sounding = segments.stream().filter(one -> !one.silent()).count();
    return Vectors.scale(sum, 1.0 / Math.max(1, sounding));
  }

  /**
   * The variance of modulation power from segment to segment (by default, from second to second),
   * averaged over all rates and over the bands within 60 dB of the loudest. A silent segment counts
   * as one without modulation.
   */
  public double modulationVariance() {
    return overBands(varianceByBand(segments));
  }

  /** The lengths in seconds, from 0.25 to 4, of which the sound holds at least three segments. */
  public double[] lengths() {
    return Arrays.copyOf(LENGTHS, variances.length);
  }

  /** The variance of modulation power at each of the {@link #lengths}. */
  public double[] variances() {
    return variances.clone();
  }

  /** The same for pink noise, in the same bands. */
  public double[] noiseVariances() {
    return Arrays.stream(NOISE.get(settings()))
        .limit(variances.length)
        .mapToDouble(this::overBands)
        .toArray();
  }

  private double overBands(double[] byBand) {
    return Vectors.mean(Arrays.stream(bands).mapToDouble(band -> byBand[band]).toArray());
  }

  private static double[][] ofNoise(ModelSettings settings) {
    int rate = settings.sampleRate();
    double[] noise =
        Noise.shaped(NOISE_SECONDS * rate, rate, Noise::pinkDensity, new SeededRandom(0));
    var cut = Segments.of(Sound.of(noise, rate), settings);
    return Arrays.stream(LENGTHS)
        .mapToObj(length -> varianceByBand(cut, length))
        .toArray(double[][]::new);
  }

  private static double[] varianceByBand(Segments cut, double length) {
    return varianceByBand(cut.measure(length, Set.of(Statistic.MODULATION)));
  }

  /** The unbiased variance over segments, averaged over each band's rates. */
  private static double[] varianceByBand(List<Segments.Segment> segments) {
    List<double[][]> powers =
        segments.stream().map(one -> one.statistics().byBand(Statistic.MODULATION)).toList();
    int rates = powers.get(0)[0].length;
    double[] byBand = new double[powers.get(0).length];
    double[] course = new double[powers.size()];
    for (int band = 0; band < byBand.length; band++) {
      for (int rate = 0; rate < rates; rate++) {
        for (int i = 0; i < course.length; i++) {
          course[i] = powers.get(i)[band][rate];
        }
        Vectors.centre(course);
        byBand[band] += Vectors.dot(course, course) / (course.length - 1) / rates;
      }
    }
    return byBand;
  }

  @Override
  public String toString() {
    return "Homogeneity of "
        + name
        + ": modulation power has a variance of "
        + Numbers.significant(modulationVariance(), 3)
        + " over "
        + segments.size()
        + " segments of "
        + Numbers.brief(seconds)
        + " s";
  }
}
