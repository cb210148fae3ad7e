package org.texturelab.synthesis.internal.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
import org.texturelab.statistics.internal.further.Relevance;

/**
 * What one synthesis has to solve. Nothing in it changes.
 *
 * @param grid the model, laid out for the length of the new sound
 * @param statistics the target, with any beat moved to fit the loop
 * @param classes the classes to impose
 * @param spare further classes, which are imposed after all if the result is mismatched in one
 * @param residual the spectrum of the noise to start from
 * @param fine the Welch spectrum to hold, if any
 * @param beat the beat to keep, if the rhythm is imposed and has one
 * @param start the user's own sound to start from
 * @param fixed the samples that must stay as they are, if this is one block of a longer sound
 * @param left the finished left channel, if this is the right one
 * @param seed chooses among the solutions
 * @param targetSnr the SNR in dB that the papers' classes must reach
 * @param effort the most evaluations, or rounds, that may be spent
 * @param precision that of the transforms on the way. Reports are always in double precision
 */
public record Problem(
    Grid grid,
    Statistics statistics,
    Set<StatisticClass> classes,
    Set<Statistic> spare,
    ResidualModel residual,
    Optional<Spectrum> fine,
    Optional<Beat> beat,
    Optional<Sound> start,
    Optional<FixedSamples> fixed,
    Optional<OtherChannel> left,
    long seed,
    double targetSnr,
    int effort,
    Precision precision) {
  /** Work goes on until the mean is this many dB above the target for the worst class. */
  private static final double MEAN_ABOVE_TARGET = 5;

  /** Noise has a σ²/μ² of 0.03, and applause under 0.1. */
  private static final double SPARSE_VARIANCE = 0.25;

  // At these sizes, the classes agree with those taken at the full rate to about 50 dB.
  private static final double REPORT_POINTS_PER_BIN = 6.5;
  private static final double REPORT_POINTS_PER_FRAME = 16;

  /** Copies the classes, in their order. */
  public Problem {
    classes = Collections.unmodifiableSet(new LinkedHashSet<>(classes));
    spare = Collections.unmodifiableSet(new TreeSet<>(spare));
  }

  /** The same problem in double precision, which finite differences need. */
  public Problem inDoublePrecision() {
    return with(classes, fixed, left, Precision.DOUBLE);
  }

  private Problem with(
      Set<StatisticClass> imposed,
      Optional<FixedSamples> samples,
      Optional<OtherChannel> other,
      Precision transforms) {
    var rest = new TreeSet<>(spare);
    rest.removeIf(imposed::contains);
    return new Problem(
        grid,
        statistics,
        imposed,
        rest,
        residual,
        fine,
        beat,
        start,
        samples,
        other,
        seed,
        targetSnr,
        effort,
        transforms);
  }

  /** The same as one block of a longer sound. */
  public Problem fixing(FixedSamples samples) {
    return with(classes, Optional.of(samples), left, precision);
  }

  /** The same as the right channel beside a left one, which is some dB louder. */
  public Problem beside(double[] spectrum, double decibels, Workers workers) {
    double[] level = Equalizer.normalize(spectrum.clone());
    double[][] envelopes =
        new SolverBands(grid, precision, workers).envelopes(grid, level, workers);
    return with(
        classes, fixed, Optional.of(new OtherChannel(level, envelopes, decibels)), precision);
  }

  /** The problem with the spare classes in which a result is mismatched, if there are any. */
  public Optional<Problem> widened(Snrs result) {
    var more = Statistic.withCompanions(mismatched(result).keySet());
    more.retainAll(spare);
    if (more.isEmpty()) {
      return Optional.empty();
    }
    var all = new LinkedHashSet<StatisticClass>();
    Arrays.stream(Statistic.values())
        .filter(each -> classes.contains(each) || more.contains(each))
        .forEach(all::add);
    all.addAll(classes);
    return Optional.of(with(all, fixed, left, precision));
  }

  /** The classes that were not imposed and in which a result is mismatched, with their SNRs. */
  public Map<Statistic, Double> mismatched(Snrs result) {
    var far = new EnumMap<Statistic, Double>(Statistic.class);
    result
        .others()
        .forEach(
            (each, snr) -> {
              if (Statistic.ofThePapers().contains(each)
                  ? snr < Math.min(targetSnr, Relevance.USUAL_TARGET) - Relevance.ACCEPTED_SHORTFALL
                  : statistics.relevance().isMismatched(each.definition(), snr, targetSnr)) {
                far.put(each, snr);
              }
            });
    return far;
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
    return left.map(space::beside).orElse(space);
  }

  /** Whether the sound falls nearly silent between its events. */
  public boolean isSparse() {
    return classes.contains(Statistic.VARIANCE)
        && Vectors.mean(statistics.values(Statistic.VARIANCE)) > SPARSE_VARIANCE;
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

  /** How many dB the SNRs lack: in the worst class, or in their mean if that lacks more. */
  public double shortfall(Snrs snrs) {
    double shortfall = Math.min(Statistics.MAX_SNR, targetSnr + MEAN_ABOVE_TARGET) - snrs.mean();
    for (var snr : snrs.byClass().entrySet()) {
      shortfall = Math.max(shortfall, snr.getKey().definition().aim(targetSnr) - snr.getValue());
    }
    return shortfall;
  }

  /** The dB that all the classes lack together, with one to spare in each. */
  public double totalShortfall(Snrs snrs) {
    double total = Math.max(0, targetSnr + MEAN_ABOVE_TARGET + 1 - snrs.mean());
    for (var snr : snrs.byClass().entrySet()) {
      total += Math.max(0, snr.getKey().definition().aim(targetSnr) + 1 - snr.getValue());
    }
    return total;
  }

  /**
   * The SNR of each class that the target has, measured in full. This costs several evaluations.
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
        statistics.classes().stream()
            .filter(each -> each != Statistic.HISTOGRAM && !classes.contains(each))
            .filter(each -> !each.isBetweenChannels())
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
}
