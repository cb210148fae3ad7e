package org.texturelab.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sinusoids.Musigram;

/** Jensen's Fig. 4: spectrogram, rhythmogram, timbregram and chromagram on one time axis. */
public final class MusigramFigures {
  private static final int WIDTH = 720;
  private static final int COMPARED_WIDTH = 460;
  private static final int HEIGHT = 200;

  /** Room for the names of all twelve pitch classes. */
  private static final int CHROMA_HEIGHT = 270;

  private MusigramFigures() {}

  /** The four views, one above the other. */
  public static Figure of(Musigram musigram) {
    return views(musigram, WIDTH, List.of(musigram));
  }

  /** A column for each musigram, such as an original and its resynthesis, on shared scales. */
  public static Figure compare(List<Musigram> musigrams) {
    if (musigrams.isEmpty()) {
      throw new TextureLabException(
          "compare needs at least one musigram, from Musigram.of(sound).");
    }
    return Figure.row(
            musigrams.stream()
                .map(one -> views(one, COMPARED_WIDTH, musigrams))
                .toArray(Figure[]::new))
        .sharedScales()
        .altText(
            musigrams.stream()
                .map(Musigram::name)
                .collect(Collectors.joining(" beside ", "Musigrams of ", "")));
  }

  private static Figure views(Musigram musigram, int width, List<Musigram> all) {
    Axis time = Axis.time().range(0, musigram.seconds() > 0 ? musigram.seconds() : 1);
    double[] times = musigram.times();
    double[] intervals = musigram.intervals();
    double[] barks = musigram.barks();
    double[] classes = IntStream.range(0, Musigram.PITCH_CLASSES.size()).asDoubleStream().toArray();
    Figure rhythm =
        Figure.of(
            time,
            Axis.linear("Interval (s)").range(intervals[0], intervals[intervals.length - 1]),
            HeatMap.diverging("Correlation", times, intervals, musigram.rhythmogram())
                .range(-1, 1));
    Figure timbre =
        Figure.of(
            time,
            Axis.linear("Band (Bark)").range(0.5, barks.length + 0.5),
            HeatMap.of("Loudness", times, barks, musigram.timbregram())
                .range(0, top(all, Musigram::timbregram)));
    Figure chroma =
        Figure.of(
            time,
            Axis.categories("Pitch class", Musigram.PITCH_CLASSES),
            HeatMap.of("Amplitude", times, classes, musigram.chromagram())
                .range(0, top(all, Musigram::chromagram)));
    return Figure.column(
            SoundFigures.spectrogram(musigram.spectrogram(), AxisScale.ERB)
                .title("Spectrogram")
                .size(width, HEIGHT),
            rhythm.title("Rhythmogram").size(width, HEIGHT),
            timbre.title("Timbregram").size(width, HEIGHT),
            chroma.title("Chromagram").size(width, CHROMA_HEIGHT))
        .title(musigram.name())
        .altText("Spectrogram, rhythmogram, timbregram and chromagram of " + musigram.name());
  }

  /** The highest value of a view in any musigram, or 1 if all are silent. */
  private static double top(List<Musigram> all, Function<Musigram, double[][]> view) {
    return all.stream()
        .map(view)
        .flatMap(Arrays::stream)
        .mapToDouble(Vectors::peak)
        .filter(peak -> peak > 0)
        .max()
        .orElse(1);
  }
}
