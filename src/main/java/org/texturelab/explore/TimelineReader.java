package org.texturelab.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.threads.Interruptible;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.internal.custom.CustomDefinition;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Envelopes;
import org.texturelab.statistics.internal.engine.Measurements;

/** Measures the windows of a sound, of which it holds one block at a time. */
final class TimelineReader {
  /**
   * The windows that start in this many seconds share a block, which reaches a second past them on
   * each side.
   */
  private static final int BLOCK_SECONDS = 20;

  /** A window 60 dB below the whole sound is silent. */
  private static final double SILENT_RMS = 1e-3;

  /**
   * A window's level, and its rows: that of the features, and then one for each of the user's
   * statistics.
   */
  record Window(double rms, List<double[]> rows) {
    boolean isSilent() {
      return Double.isNaN(rows.get(0)[0]);
    }
  }

  private final SoundStream stream;
  private final Features features;
  private final Grid grid;
  private final double hop;
  private final List<CustomStatistic> own;
  private final double silence;
  private final int count;
  private final List<Window> windows = new ArrayList<>();

  /** The samples from {@link #offset} on, as far as they have come. */
  private double[] held = new double[0];

  private long offset;
  private long end;

  private TimelineReader(
      SoundStream stream,
      Features features,
      double seconds,
      double hop,
      List<CustomStatistic> own) {
    this.stream = stream;
    this.features = features;
    this.hop = hop;
    this.own = own;
    grid = Envelopes.window(seconds, features.settings);
    silence = SILENT_RMS * Math.sqrt(stream.power(0, stream.length()));
    double wanted = Math.floor((stream.seconds() - seconds) / hop + 1e-6) + 1;
    long most = Limits.samplesAtOnce() / features.columns.size();
    if (!(silence > 0) || wanted < 1 || wanted > most) {
      throw new TextureLabException(
          stream.name()
              + (!(silence > 0)
                  ? " is silent. Choose a recording with sound in it."
                  : wanted < 1
                      ? " lasts only "
                          + Numbers.brief(stream.seconds())
                          + " s. Choose a shorter window."
                      : " would have "
                          + Numbers.brief(wanted)
                          + " windows, and the memory holds "
                          + most
                          + ". Choose a longer hop."));
    }
    count = (int) wanted;
  }

  static List<Window> read(
      SoundStream stream,
      Features features,
      double seconds,
      double hop,
      List<CustomStatistic> own) {
    var reader = new TimelineReader(stream, features, seconds, hop, own);
    try (var progress = Progress.start("Following " + stream.name())) {
      stream.forEach(
          piece -> {
            reader.add(piece);
            progress.update((double) reader.windows.size() / reader.count, "");
          });
    }
    return List.copyOf(reader.windows);
  }

  private void add(double[] piece) {
    int filled = (int) (end - offset);
    if (filled + piece.length > held.length) {
      held = Arrays.copyOf(held, 2 * (filled + piece.length));
    }
    System.arraycopy(piece, 0, held, filled, piece.length);
    end += piece.length;
    while (windows.size() < count) {
      // Whole seconds are whole samples at both rates.
      long second = Math.max(0, (long) (windows.size() * hop) - 1);
      int next =
          (int)
              Math.min(
                  count, windows.size() + Math.ceil(Math.max(BLOCK_SECONDS, grid.seconds()) / hop));
      long to =
          Math.min(
              stream.length(),
              (long) (((next - 1) * hop + grid.seconds() + 1) * stream.sampleRate()));
      int unneeded = (int) (Math.min(end, second * stream.sampleRate()) - offset);
      offset += unneeded;
      System.arraycopy(held, unneeded, held, 0, (int) (end - offset));
      if (end < to) {
        return;
      }
      measure(Arrays.copyOf(held, (int) (to - offset)), second, next);
    }
  }

  /** Silence after the block keeps its end from wrapping round to its start. */
  private void measure(double[] block, long second, int next) {
    ModelSettings settings = features.settings;
    double[] samples =
        Sound.of(Vectors.centre(block), stream.sampleRate())
            .resample(settings.sampleRate())
            .samples();
    double[] padded =
        Arrays.copyOf(
            samples, Fft.fastSize(samples.length + settings.sampleRate() / 2, 2 * settings.hop()));
    int first = windows.size();
    windows.addAll(
        Interruptible.call(
            Workers.defaultThreads(),
            workers -> {
              var envelopes = new Envelopes(padded, settings, workers);
              var measured = new Window[next - first];
              workers.forEach(
                  measured.length,
                  i ->
                      measured[i] =
                          window(
                              envelopes,
                              (int) Math.round(((first + i) * hop - second) * grid.frameRate())));
              return List.of(measured);
            }));
  }

  private Window window(Envelopes envelopes, int frame) {
    double rms = envelopes.rms(frame, grid.frames());
    double gain = Grid.RMS * Grid.RMS / Vectors.sum(envelopes.powers(frame, grid.frames()));
    Function<List<Definition>, Measurements> measure =
        classes -> envelopes.measure(grid, frame, gain, classes);
    var rows = new ArrayList<double[]>();
    rows.add(
        rms < silence
            ? missing(features.columns.size())
            : features.row(
                measure.apply(Statistic.ofThePapers().stream().map(Statistic::definition).toList()),
                grid.seconds()));
    for (CustomStatistic statistic : own) {
      var definition = (CustomDefinition) statistic.definition();
      rows.add(
          rms < silence || Math.round(definition.lag() * grid.frameRate()) >= grid.frames()
              ? missing(definition.count(features.settings))
              : measure.apply(List.of(definition)).get(definition));
    }
    return new Window(rms, rows);
  }

  private static double[] missing(int count) {
    return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
  }
}
