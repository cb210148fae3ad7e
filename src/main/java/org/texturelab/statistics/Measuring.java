package org.texturelab.statistics;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.threads.Interruptible;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.stereo.StereoSums;

/** Measures the statistics of a sound: in one piece, or in blocks if it is long. */
final class Measuring {
  private Measuring() {}

  static Statistics of(
      Sound sound, ModelSettings given, Set<Statistic> asked, List<CustomStatistic> own) {
    ModelSettings settings = given.withStereo(false);
    Set<Statistic> classes = ofOneChannel(asked);
    if (given.stereo() && sound.channelCount() > 1) {
      return inStereo(sound, settings, asked, own);
    }
    if (Blocks.areNeeded(sound.seconds())) {
      var pooled = new BlockStatistics(sound.name(), settings, classes);
      var blocks = Blocks.of(SoundStream.of(sound), settings);
      blocks.forEach(pooled::add);
      return pooled.statistics(blocks, own);
    }
    double[] samples = ModelInput.forStatistics(sound, settings).samples();
    List<Definition> all =
        Stream.concat(
                Statistic.definitions(classes).stream(), CustomMeasuring.definitions(own).stream())
            .toList();
    Function<Workers, Statistics> work =
        workers -> {
          var grid = Grid.of(settings, samples.length, workers);
          return new Statistics(
              sound.name(),
              Measurements.of(
                  grid,
                  Detector.exact(grid),
                  grid.spectrum(samples),
                  settings.window(),
                  all,
                  workers));
        };
    int threads = Workers.defaultThreads();
    return own.isEmpty() ? Interruptible.onTeam(threads, work) : Interruptible.call(threads, work);
  }

  /** A silent channel has no statistics, and so takes the other's. */
  private static Statistics inStereo(
      Sound sound, ModelSettings settings, Set<Statistic> asked, List<CustomStatistic> own) {
    Map<String, double[]> sums = StereoSums.of(SoundStream.of(sound), settings, block -> {});
    Sound left = sound.channel(sound.channel(0).rms() > 0 ? 0 : 1).named(sound.name());
    var between = asked.stream().filter(Statistic::isBetweenChannels).toList();
    return of(left, settings, asked, own)
        .plus(
            new Measurements(
                settings,
                Statistic.definitions(between),
                each -> Objects.requireNonNull(sums.get(each.key()))));
  }

  static Set<Statistic> ofOneChannel(Set<Statistic> classes) {
    return classes.stream().filter(each -> !each.isBetweenChannels()).collect(Collectors.toSet());
  }
}
