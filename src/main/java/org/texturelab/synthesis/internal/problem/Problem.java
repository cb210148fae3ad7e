package org.texturelab.synthesis.internal.problem;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.OtherChannel;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.statistics.internal.engine.StatisticsLoss;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * What one synthesis has to solve. Nothing in it changes.
 *
 * @param grid the model, laid out for the length of the new sound
 * @param statistics the target, with any beat moved to fit the loop
 * @param classes the classes to impose
 * @param residual the spectrum of the noise to start from
 * @param fine the Welch spectrum to hold, if any
 * @param beat the beat to keep, if the rhythm is imposed and has one
 * @param start what the texture knows of the start, as far as the imposed classes allow
 * @param sound the user's own sound to start from
 * @param fixed the samples that must stay as they are, if this is one block of a longer sound
 * @param left the finished left channel, if this is the right one
 * @param seed chooses among the solutions
 * @param targetSnr the SNR in dB that the papers' classes must reach
 * @param effort the most evaluations, or rounds, that may be spent
 * @param tuning how the joint method spends them
 * @param precision that of the transforms on the way. Reports are always in double precision
 */
public record Problem(
    Grid grid,
    Statistics statistics,
    Set<StatisticClass> classes,
    ResidualModel residual,
    Optional<Spectrum> fine,
    Optional<Beat> beat,
    Start start,
    Optional<Sound> sound,
    Optional<FixedSamples> fixed,
    Optional<Left> left,
    long seed,
    double targetSnr,
    int effort,
    Tuning tuning,
    Precision precision) {
  /**
   * The finished left channel, with the seed of its walk and the samples by which it was turned.
   */
  public record Left(OtherChannel channel, long seed, int shift) {}

  // At these sizes, the classes agree with those taken at the full rate to about 50 dB.
  private static final double REPORT_POINTS_PER_BIN = 6.5;
  private static final double REPORT_POINTS_PER_FRAME = 16;

  /** Copies the classes, in their order. */
  public Problem {
    classes = Collections.unmodifiableSet(new LinkedHashSet<>(classes));
  }

  /** The same problem in double precision, which finite differences need. */
  public Problem inDoublePrecision() {
    return with(fixed, left, Precision.DOUBLE);
  }

  private Problem with(Optional<FixedSamples> samples, Optional<Left> other, Precision transforms) {
    return new Problem(
        grid,
        statistics,
        classes,
        residual,
        fine,
        beat,
        start,
        sound,
        samples,
        other,
        seed,
        targetSnr,
        effort,
        tuning,
        transforms);
  }

  /** The same as one block of a longer sound. */
  public Problem fixing(FixedSamples samples) {
    return with(Optional.of(samples), left, precision);
  }

  /** The same as the right channel beside a left one, which is some dB louder. */
  public Problem beside(double[] spectrum, double decibels, long walk, int shift, Workers workers) {
    double[] level = Equalizer.normalize(spectrum.clone());
    double[][] envelopes =
        new SolverBands(grid, precision, workers).envelopes(grid, level, workers);
    return with(
        fixed,
        Optional.of(new Left(new OtherChannel(level, envelopes, decibels), walk, shift)),
        precision);
  }

  /** A work area that reads the sound from this array, which is empty for envelopes alone. */
  public WorkArea workArea(double[] spectrum) {
    return workArea(spectrum, WorkArea.Purpose.SOLVING);
  }

  /** The same for any of a solver's purposes. */
  public WorkArea workArea(double[] spectrum, WorkArea.Purpose purpose) {
    return withLeft(new WorkArea(grid, spectrum, purpose, precision));
  }

  private WorkArea withLeft(WorkArea space) {
    return left.map(Left::channel).map(space::beside).orElse(space);
  }

  /** Random numbers that depend on the seed and the purpose alone. */
  public SeededRandom random(String purpose) {
    return new SeededRandom(seed, purpose);
  }

  /** The loss over some of the imposed classes. */
  public StatisticsLoss loss(Set<? extends StatisticClass> some, WorkArea space) {
    return new StatisticsLoss(statistics.measurements(), definitions(some), space);
  }

  private List<Definition> definitions(Set<? extends StatisticClass> some) {
    return classes.stream().filter(some::contains).map(StatisticClass::definition).toList();
  }

  /** The SNRs at the last evaluation of such a loss. */
  public Snrs snrs(StatisticsLoss loss) {
    Map<String, Double> byKey = loss.snrs();
    var snrs = new LinkedHashMap<StatisticClass, Double>();
    classes.stream()
        .filter(each -> byKey.containsKey(each.definition().key()))
        .forEach(each -> snrs.put(each, byKey.get(each.definition().key())));
    return new Snrs(snrs);
  }

  /**
   * The SNR of each class that is imposed or relevant, measured in full. This costs several
   * evaluations.
   */
  public Snrs measure(double[] spectrum, Workers workers) {
    return measure(
        spectrum,
        Detector.of(grid, HilbertBand.maker(grid, REPORT_POINTS_PER_BIN, REPORT_POINTS_PER_FRAME)),
        workers);
  }

  /** The same, with envelopes by a given detector. */
  public Snrs measure(double[] spectrum, Detector detector, Workers workers) {
    List<Statistic> others =
        statistics.relevant().stream()
            .filter(each -> !classes.contains(each) && !each.isBetweenChannels())
            .toList();
    var achieved =
        Measurements.of(
            withLeft(
                WorkArea.of(
                    grid,
                    detector,
                    Equalizer.normalize(spectrum.clone()),
                    Weighting.UNIFORM,
                    workers)),
            Stream.concat(classes.stream(), others.stream())
                .map(StatisticClass::definition)
                .toList(),
            workers);
    var snrs = new LinkedHashMap<StatisticClass, Double>();
    classes.forEach(
        each -> snrs.put(each, statistics.measurements().snr(each.definition(), achieved)));
    var rest = new EnumMap<Statistic, Double>(Statistic.class);
    others.forEach(
        each -> rest.put(each, statistics.measurements().snr(each.definition(), achieved)));
    return new Snrs(snrs, rest);
  }

  /** Whether a sound has silences. Noise has a σ²/μ² of 0.03, and applause under 0.1. */
  public static boolean isSparse(Statistics statistics) {
    return Vectors.mean(statistics.values(Statistic.VARIANCE)) > 0.25;
  }
}
