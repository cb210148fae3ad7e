package org.texturelab.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.Partial;
import org.texturelab.sinusoids.Partials;
import org.texturelab.spectrum.Spectrogram;

/** Figures of a sinusoidal analysis. */
public final class PartialFigures {
  /** Partials further below the strongest would hide the spectrogram. */
  private static final double DEPTH_DB = 60;

  /** Keeps a vector file of a long or noisy sound under a megabyte. */
  private static final int MAX_POINTS = 3000;

  /** How far a line may stray from its partial, in bins of the analysis window. */
  private static final double TOLERANCE_BINS = 0.4;

  private static final int VERMILION = 1;
  private static final double HEADROOM = 1.15;

  private PartialFigures() {}

  /** The strongest partials as lines over the sound's spectrogram, on a linear frequency axis. */
  public static Figure overSpectrogram(Partials partials) {
    return overSpectrogram(partials, AxisScale.LINEAR);
  }

  /**
   * The partials within 60 dB of the strongest, as lines over a spectrogram with the analysis's own
   * window. The title says how many are drawn; where there are very many, the weakest are not.
   */
  public static Figure overSpectrogram(Partials partials, AxisScale scale) {
    double window = Math.max(partials.settings().windowSeconds(), 16.0 / partials.sampleRate());
    var times = DoubleStream.builder();
    var hertz = DoubleStream.builder();
    int drawn = 0;
    int points = 0;
    double highest = 0;
    for (Partial partial : byEnergy(partials.list())) {
      if (points >= MAX_POINTS) {
        break;
      }
      double[] frequencies = partial.frequencies();
      for (int corner : corners(frequencies, TOLERANCE_BINS / window)) {
        times.add((partial.firstFrame() + corner) * partials.hopSeconds());
        hertz.add(frequencies[corner]);
        points++;
      }
      times.add(0);
      hertz.add(Double.NaN); // one series holds them all, with a gap after each
      highest = Math.max(highest, Vectors.peak(frequencies));
      drawn++;
    }
    String count = count(drawn, partials.list().size());
    Figure figure =
        SoundFigures.spectrogram(Spectrogram.of(partials.source(), window), scale)
            .colourMap(ColourMap.GREY)
            .with(
                Series.line("", times.build().toArray(), hertz.build().toArray()).colour(VERMILION))
            .title(partials.name() + ": " + count)
            .altText("Spectrogram of " + partials.name() + ", with " + count + " drawn as lines");
    return scale == AxisScale.LINEAR && drawn > 0
        ? figure.yRange(0, Math.min(HEADROOM * highest, partials.sampleRate() / 2.0))
        : figure;
  }

  private static String count(int drawn, int all) {
    return (drawn < all ? "the strongest " + drawn + " of " : "")
        + all
        + (all == 1 ? " partial" : " partials");
  }

  private static List<Partial> byEnergy(List<Partial> all) {
    double floor =
        all.stream().mapToDouble(Partial::peakAmplitude).max().orElse(0)
            * Decibels.toAmplitude(-DEPTH_DB);
    return all.stream()
        .filter(partial -> partial.peakAmplitude() >= floor)
        .map(partial -> Map.entry(partial, Vectors.dot(partial.amplitudes(), partial.amplitudes())))
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The indices of a few points whose straight joins pass within the tolerance of all the rest. */
  private static int[] corners(double[] values, double tolerance) {
    var corners = IntStream.builder().add(0);
    int from = 0;
    double lowest = Double.NEGATIVE_INFINITY;
    double highest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < values.length; i++) {
      double slope = (values[i] - values[from]) / (i - from);
      if (slope < lowest || slope > highest) {
        from = i - 1;
        corners.add(from);
        lowest = Double.NEGATIVE_INFINITY;
        highest = Double.POSITIVE_INFINITY;
      }
      lowest = Math.max(lowest, (values[i] - tolerance - values[from]) / (i - from));
      highest = Math.min(highest, (values[i] + tolerance - values[from]) / (i - from));
    }
    return corners.add(values.length - 1).build().toArray();
  }
}
