package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/** One synthesis under way: what all of its stages share, and the record of its progress. */
final class Job {
  /** Work goes on until the mean is this many dB above the target for the worst class. */
  private static final double MEAN_ABOVE_TARGET = 5;

  /** Noise has a σ²/μ² of 0.03, and applause under 0.1. */
  private static final double SPARSE_VARIANCE = 0.25;

  final Target target;
  final Statistics statistics;
  final SynthesisOptions.Values options;
  final Set<Statistic> classes;
  final Workers workers;
  final Grid grid;
  final int effort;
  final Optional<Beat> beat;
  final @Nullable FineSpectrum fine;

  private final Progress progress;
  private final List<Convergence.Step> history = new ArrayList<>();
  private final List<Sound> snapshots = new ArrayList<>();
  private int evaluations;

  // The last exact measurement. It costs several evaluations, and the report would repeat it.
  private double[] measuredSpectrum = {};
  private Map<Statistic, Double> measuredSnrs = Map.of();

  Job(Target target, SynthesisOptions options, Workers workers, Progress progress) {
    this.target = target;
    this.options = options.values;
    this.workers = workers;
    this.progress = progress;
    Statistics asked = target.statistics();
    classes = options.classes(asked);
    effort = this.options.maxEvaluations.orElse(this.options.method.defaultEffort);
    ModelSettings settings = asked.settings();
    grid =
        Grid.of(settings, (int) Math.round(this.options.seconds * settings.sampleRate()), workers);
    beat = classes.contains(Statistic.RHYTHM) ? asked.beat() : Optional.empty();
    statistics = beat.map(found -> Edits.looped(asked, found, grid)).orElse(asked);
    // The fine spectrum would bring the subband powers back.
    fine =
        target
            .fineSpectrum()
            .filter(spectrum -> classes.contains(Statistic.POWER))
            .map(spectrum -> new FineSpectrum(spectrum, grid))
            .orElse(null);
  }

  /** Whether the sound falls nearly silent between its events. */
  boolean isSparse() {

    return classes.contains(Statistic.VARIANCE)
        && Vectors.mean(statistics.values(Statistic.VARIANCE)) > SPARSE_VARIANCE;
  }

  /** The strikes to start from. They imply every class, so none may be left out. */
  Optional<Strikes> strikes() {
    return target
        .strikes()
        .filter(
            strikes ->
                fine != null
                    && options.start == null
                    && classes.containsAll(statistics.relevant()));
  }

  /** Random numbers that depend on the seed and the purpose alone. */
  SeededRandom random(String purpose) {
    return new SeededRandom(options.seed, purpose);
  }

  /** Reports on the work before the first evaluation. */
  void preparing(double fraction, String detail) {
    progress.update(0.2 * fraction, detail);
  }

  /** Records the SNRs after this many evaluations. */
  void reached(int evaluations, Map<Statistic, Double> snrs) {
    this.evaluations = evaluations;
    var step = new Convergence.Step(evaluations, snrs);
    history.add(step);
    double begun = history.get(0).worst();
    double gained = (step.worst() - begun) / Math.max(1, options.targetSnr + 1 - begun);
    double fraction = Math.max(gained * Math.abs(gained), (double) evaluations / effort);
    progress.update(0.2 + 0.8 * fraction, "worst class " + Numbers.fixed(step.worst(), 1) + " dB");
  }

  /** How many dB the SNRs lack: in the worst class, or in their mean if that lacks more. */
  double shortfall(Map<Statistic, Double> snrs) {
    var step = new Convergence.Step(0, snrs);
    double mean = Math.min(Statistics.MAX_SNR, options.targetSnr + MEAN_ABOVE_TARGET);
    double shortfall = mean - step.mean();
    for (var snr : snrs.entrySet()) {
      shortfall = Math.max(shortfall, snr.getKey().aim(options.targetSnr) - snr.getValue());
    }
    return shortfall;
  }

  /** Each imposed class's SNR, measured in full. */
  Map<Statistic, Double> measure(double[] spectrum) {
    if (!Arrays.equals(spectrum, measuredSpectrum)) {
      measuredSnrs = measure(spectrum, Detector.exact(grid));
      measuredSpectrum = spectrum.clone();
    }
    return measuredSnrs;
  }

  /** Each imposed class's SNR, with envelopes by a given detector. */
  Map<Statistic, Double> measure(double[] spectrum, Detector detector) {
    var achieved =
        Statistics.measure(
            grid,
            detector,
            Equalizer.normalize(spectrum.clone()),
            Weighting.UNIFORM,
            classes,
            workers);
    var snrs = new EnumMap<Statistic, Double>(Statistic.class);
    classes.forEach(statistic -> snrs.put(statistic, statistics.snr(statistic, achieved)));
    return snrs;
  }

  List<HilbertBand> hilbertBands(double perBin, double perFrame) {
    return IntStream.range(0, grid.bands())
        .mapToObj(HilbertBand.maker(grid, perBin, perFrame))
        .toList();
  }

  /** Keeps the sound as it is now, if the user asked for that. */
  void snapshot(String label, double[] spectrum) {
    if (options.snapshots) {
      snapshots.add(sound(spectrum).named(label));
    }
  }

  List<Sound> snapshots() {
    return List.copyOf(snapshots);
  }

  Convergence report(double[] spectrum) {
    double tempo =
        beat.map(found -> found.countIn(grid.seconds()) * found.seconds() / grid.seconds())
            .orElse(1.0);
    return new Convergence(new Convergence.Step(evaluations, measure(spectrum)), history, tempo);
  }

  Sound sound(double[] spectrum) {
    return Sound.of(grid.signal(spectrum, target.level()), grid.settings().sampleRate())
        .named("synthetic " + statistics.name());
  }
}
