package org.texturelab.statistics;

import java.util.HashSet;
import java.util.List;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Weighting;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;

/**
 * Measures users' statistics. They come after ours, since they need the level of the whole sound.
 */
final class CustomMeasuring {
  private CustomMeasuring() {}

  static List<Definition> definitions(List<CustomStatistic> own) {
    var names = new HashSet<String>();
    for (CustomStatistic statistic : own) {
      if (!names.add(statistic.key())) {
        throw new TextureLabException(
            "Two statistics are called " + statistic + ". Give each a name of its own.");
      }
    }
    return own.stream().map(CustomStatistic::definition).toList();
  }

  /** The mean over the blocks of a long sound, which has this RMS, in a further pass. */
  static Measurements inBlocks(
      Blocks blocks, double level, ModelSettings settings, List<Definition> own, Workers workers) {
    var sums = new Measurements(settings, own, each -> new double[each.count(settings)]);
    double[] seconds = {0};
    blocks.forEach(
        block -> {
          Sound sound = block.own();
          var grid = Grid.of(settings, sound.length(), workers);
          double[] spectrum = Vectors.scale(grid.spectrum(sound.samples()), sound.rms() / level);
          var measured =
              Measurements.of(
                  grid, Detector.exact(grid), spectrum, Weighting.UNIFORM, own, workers);
          own.forEach(
              each -> Vectors.addScaled(sums.get(each), sound.seconds(), measured.get(each)));
          seconds[0] += sound.seconds();
        });
    return sums.map(each -> Vectors.scale(sums.get(each), 1 / seconds[0]));
  }
}
