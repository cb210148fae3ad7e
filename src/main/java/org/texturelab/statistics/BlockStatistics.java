package org.texturelab.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.threads.Interruptible;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.statistics.internal.papers.Filtered;

/**
 * Gathers the statistics of a long sound from its {@link Blocks}. Each is measured at the model's
 * RMS, and brought to the gain of the whole at the end, when that is known.
 *
 * @hidden internal
 */
public final class BlockStatistics {
  private static final double SILENT_POWER = 1e-6;

  /** The rules of the other classes build on these. */
  private static final Set<Statistic> BASIS =
      Set.of(Statistic.POWER, Statistic.MEAN, Statistic.VARIANCE, Statistic.SKEW);

  private record Measured(
      Measurements statistics, double seconds, double power, List<double[]> octavePowers) {}

  private final String name;
  private final ModelSettings settings;
  private final Set<Statistic> classes;

  // Classes under the window are measured with the overlap, and the others without it, so that
  // every moment counts once in both.
  private final Set<Statistic> windowedClasses = EnumSet.noneOf(Statistic.class);
  private final Set<Statistic> plainClasses = EnumSet.noneOf(Statistic.class);
  private final List<Measured> windowed = new ArrayList<>();
  private final List<Measured> plain = new ArrayList<>();

  /** Begins with no blocks, for some classes of the sound of this name. */
  public BlockStatistics(String name, ModelSettings settings, Set<Statistic> classes) {
    this.name = name;
    this.settings = settings;
    this.classes = Measuring.ofOneChannel(classes);
    for (Statistic statistic : Statistic.values()) {
      if (this.classes.contains(statistic) || BASIS.contains(statistic)) {
        (isUnwindowed(statistic.definition()) ? plainClasses : windowedClasses).add(statistic);
      }
    }
  }

  private static boolean isUnwindowed(Definition definition) {
    return definition.key().equals(Keys.POWER) || definition.isOfWaveform();
  }

  /** Measures the next block. */
  public void add(Blocks.Block block) {
    try (var workers = Workers.standard()) {
      windowed.add(measureWindowed(block, workers));
      WorkArea space = workspace(block.own(), workers);
      workers.forEach(space.grid.bands(), space::setSubband);
      plain.add(
          new Measured(
              Measurements.of(space, Statistic.definitions(plainClasses), workers),
              block.own().seconds(),
              power(block.own()),
              List.of()));
    }
  }

  private Measured measureWindowed(Blocks.Block block, Workers workers) {
    WorkArea space = workspace(block.overlapping(), workers);
    var detector = Detector.exact(space.grid);
    List<Filtered> octaves = Filtered.by(ModulationBank.octaves(settings), space);
    workers.forEach(
        space.grid.bands(),
        band -> {
          space.setEnvelope(band, detector.envelope(band, space.setSubband(band)));
          octaves.forEach(octave -> octave.prepare(band));
        });
    return new Measured(
        Measurements.of(space, Statistic.definitions(windowedClasses), workers),
        block.windowSeconds(),
        power(block.overlapping()),
        octaves.stream().map(octave -> octave.powers).toList());
  }

  private WorkArea workspace(Sound sound, Workers workers) {
    var grid = Grid.of(settings, sound.length(), workers);
    return new WorkArea(grid, grid.spectrum(sound.samples()), settings.window());
  }

  private static double power(Sound sound) {
    double rms = sound.rms();
    return rms * rms;
  }

  /** The RMS of the blocks so far. */
  public double level() {
    double energy = Vectors.sum(plain.stream().mapToDouble(m -> m.seconds() * m.power()).toArray());
    return Math.sqrt(energy / seconds(plain));
  }

  /** The statistics of the blocks so far, which must not all be silent. */
  public Statistics statistics() {
    double level = Require.positive("The level of " + name, level());
    Pool windowedPool = pool(windowed, level * level);
    Pool plainPool = pool(plain, level * level);
    return new Statistics(
        name,
        new Measurements(
            settings,
            Statistic.definitions(classes),
            each -> each.pool(isUnwindowed(each) ? plainPool : windowedPool)));
  }

  /**
   * The same with users' statistics, for which the blocks are read again.
   *
   * @hidden internal
   */
  public Statistics statistics(Blocks blocks, List<CustomStatistic> own) {
    Statistics ours = statistics();
    return own.isEmpty()
        ? ours
        : ours.plus(
            Interruptible.call(
                Workers.defaultThreads(),
                workers ->
                    CustomMeasuring.inBlocks(
                        blocks, level(), settings, CustomMeasuring.definitions(own), workers)));
  }

  private Pool pool(List<Measured> blocks, double power) {
    double seconds = seconds(blocks);
    return new Pool(
        blocks.stream()
            .map(block -> part(block, block.power() / power, block.seconds() / seconds))
            .toList());
  }

  private Pool.Part part(Measured block, double gain, double share) {
    Measurements own = block.statistics();
    double[] gains = new double[own.bands()];
    Arrays.fill(gains, gain);

    double envelopeGain = StrictMath.pow(gain, settings.compression());
    return new Pool.Part(
        own.map(each -> each.filtered(own, gains)),
        share,
        gain < SILENT_POWER,
        block.octavePowers().stream()
            .map(row -> Vectors.scale(row.clone(), envelopeGain))
            .toList());
  }

  private static double seconds(List<Measured> blocks) {
    return Vectors.sum(blocks.stream().mapToDouble(Measured::seconds).toArray());
  }
}
