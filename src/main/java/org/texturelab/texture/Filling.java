package org.texturelab.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.exact.Numerics;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.Chain;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * Replaces gaps in a recording with the texture around each. Channels are turned into uncorrelated
 * ones, which are filled apart and turned back, so the fill keeps its balance and its overall
 * width.
 */
final class Filling {

  /** Seconds of context: 7 wanted, 1 required. */
  private static final double CONTEXT_SECONDS = 7;

  private static final double LEAST_CONTEXT_SECONDS = 1;

  /** The fill takes its level and its broad spectrum from this much of the nearest sound. */
  private static final double NEAR_SECONDS = 2;

  /** A mix of the channels that lies 100 dB below the loudest is left empty. */
  private static final double EMPTY = 1e-10;

  /** Samples, from the first to before the last. */
  private record Span(int from, int to) {
    int length() {
      return to - from;
    }
  }

  private final Sound sound;
  private final int rate;
  private final int overlap;
  private final ModelSettings settings;
  private final double[][] channels;
  private final List<Span> gaps = new ArrayList<>();

  /** The stretches between the gaps. */
  private final List<Span> intact = new ArrayList<>();

  private Filling(Sound sound, List<Gap> given) {
    this.sound = sound;
    rate = sound.sampleRate();
    settings = ModelSettings.standard().withSampleRate(rate);
    overlap = Chain.overlap(rate);
    channels =
        IntStream.range(0, sound.channelCount())
            .mapToObj(channel -> sound.channel(channel).samples())
            .toArray(double[][]::new);
    given.stream()
        .sorted(Comparator.comparingDouble(Gap::start))
        .map(this::span)
        .forEach(this::merge);
    int from = 0;
    for (Span gap : gaps) {
      intact.add(new Span(from, gap.from));
      from = gap.to;
    }
    intact.add(new Span(from, sound.length()));
  }

  static Sound of(Sound sound, List<Gap> gaps, long seed) {
    if (gaps.isEmpty()) {
      throw new TextureLabException("There is no gap to fill. Give one: new Gap(start, seconds).");
    }
    var filling = new Filling(sound, gaps);
    var seeds = new SeededRandom(seed, "gaps");
    int count = filling.gaps.size();
    try (var progress = Progress.start("Filling " + sound.name())) {
      for (int gap = 0; gap < count; gap++) {
        filling.fill(gap, seeds, progress.part((double) gap / count, (gap + 1.0) / count));
      }
    }
    return Sound.of(filling.channels, filling.rate).named(sound.name());
  }

  /** A gap may pass the end by the rounding of a printed length. */
  private Span span(Gap gap) {
    if (gap.start() >= sound.seconds() || gap.start() + gap.seconds() > sound.seconds() + 0.01) {
      throw new TextureLabException(
          sound.name()
              + " lasts "
              + Numbers.brief(sound.seconds())
              + " s, so "
              + gap
              + " does not lie within it. Give a gap as its start and its length, in seconds.");
    }
    int from = (int) (gap.start() * rate);
    int to = (int) Math.ceil((gap.start() + gap.seconds()) * rate);
    // Sound that is too short to hold goes with the gap.
    return new Span(
        from < 2 * overlap ? 0 : from, to > sound.length() - 2 * overlap ? sound.length() : to);
  }

  private void merge(Span gap) {
    int last = gaps.size() - 1;
    if (last >= 0 && gap.from < gaps.get(last).to + 3 * overlap) {
      gaps.set(last, new Span(gaps.get(last).from, Math.max(gap.to, gaps.get(last).to)));
    } else {
      gaps.add(gap);
    }
  }

  private void fill(int index, SeededRandom seeds, Progress progress) {
    Span gap = gaps.get(index);
    double[][] context = context(gap, CONTEXT_SECONDS);
    if (context[0].length < LEAST_CONTEXT_SECONDS * rate) {
      throw new TextureLabException(
          sound.name()
              + " has only "
              + Numbers.brief((double) context[0].length / rate)
              + " s of sound outside its gaps, and a texture needs "
              + Numbers.brief(LEAST_CONTEXT_SECONDS)
              + " s. Choose shorter gaps, or a longer recording.");
    }
    double[] offsets = Arrays.stream(context).mapToDouble(Vectors::mean).toArray();
    double[][] near = context(gap, NEAR_SECONDS);
    var kept =
        new Span(Math.max(0, gap.from - overlap), Math.min(sound.length(), gap.to + overlap));
    double[][] before = cut(new Span(Math.max(intact.get(index).from, gap.from - rate), gap.from));
    double[][] after = cut(new Span(gap.to, Math.min(intact.get(index + 1).to, gap.to + rate)));
    double[][] made = new double[channels.length][kept.length()];
    List<double[]> mixes = mixes(context);
    for (int i = 0; i < mixes.size(); i++) {
      double[] mix = mixes.get(i);
      Function<double[][], double[]> mixed = rows -> mixed(rows, mix, offsets);
      Target target =
          Analysis.withoutAr(settings).of(Sound.of(mixed.apply(context), rate).named(sound.name()));
      double gain = Grid.RMS / target.level();
      var blocks = new ArrayList<double[]>();
      Chain.between(
              target,
              SynthesisOptions.seconds((double) kept.length() / rate).seed(seeds.nextLong()),
              Vectors.scale(mixed.apply(before), gain),
              Vectors.scale(mixed.apply(after), gain),
              progress.part((double) i / mixes.size(), (i + 1.0) / mixes.size()))
          .forEachRemaining(block -> blocks.add(block.samples()));
      double[] fill = Vectors.join(blocks.toArray(double[][]::new));
      // Among separate events, the level of a stretch says only how many fell in it.
      if (target.events().isEmpty() && !Problem.isSparse(target.statistics())) {
        FillLevels.match(fill, gap.from - kept.from, kept.to - gap.to, mixed.apply(near), settings);
      }
      for (int channel = 0; channel < channels.length; channel++) {
        Vectors.addScaled(made[channel], mix[channel], fill);
      }
    }
    // A fill that passed full scale would make saving turn the whole recording down.
    double limit = Math.max(1 - 1.0 / (1 << 15), sound.peak());
    for (int channel = 0; channel < channels.length; channel++) {
      for (int t = 0; t < kept.length(); t++) {
        channels[channel][kept.from + t] =
            Math.max(-limit, Math.min(limit, offsets[channel] + made[channel][t]));
      }
    }
  }

  private double[][] cut(Span span) {
    return Arrays.stream(channels)
        .map(channel -> Arrays.copyOfRange(channel, span.from, span.to))
        .toArray(double[][]::new);
  }

  /** Up to some seconds of the recording's own sound that lie nearest to a gap, spliced. */
  private double[][] context(Span gap, double seconds) {
    int reach = 0;
    while (reach < sound.length()
        && within(gap, reach).stream().mapToInt(Span::length).sum() < seconds * rate) {
      reach += Math.max(overlap, reach / 50);
    }
    List<Span> spans = within(gap, reach);
    return IntStream.range(0, channels.length)
        .mapToObj(channel -> spliced(sound.channel(channel).samples(), spans))
        .toArray(double[][]::new);
  }

  private List<Span> within(Span gap, int reach) {
    return intact.stream()
        .map(
            span ->
                new Span(
                    Math.max(span.from, gap.from - reach),
                    (int) Math.min(span.to, (long) gap.to + reach)))
        .filter(span -> span.length() >= 2 * overlap)
        .toList();
  }

  /**
   * Stretches joined into a loop by short fades at equal power, which add no click to the
   * statistics.
   */
  private double[] spliced(double[] samples, List<Span> spans) {
    double[] joined = new double[spans.stream().mapToInt(span -> span.length() - overlap).sum()];
    int at = 0;
    for (Span span : spans) {
      for (int t = 0; t < span.length(); t++) {
        double depth = Math.min(1, (Math.min(t, span.length() - 1 - t) + 0.5) / overlap);
        joined[(at + t) % joined.length] +=
            StrictMath.sin(Math.PI / 2 * depth) * samples[span.from + t];
      }
      at += span.length() - overlap;
    }
    return joined;
  }

  /** The principal components of the channels, as a weight for each channel. */
  private static List<double[]> mixes(double[][] context) {
    double[][] centred =
        Arrays.stream(context).map(row -> Vectors.centre(row.clone())).toArray(double[][]::new);
    var covariance = new DMatrixRMaj(context.length, context.length);
    Arrays.setAll(
        covariance.data,
        i ->
            Vectors.dot(centred[i / context.length], centred[i % context.length])
                / context[0].length);
    // Digital silence with an offset leaves rounding errors, which have no texture.
    double least = Math.max(EMPTY * Vectors.peak(covariance.data), EMPTY * EMPTY);
    var eigen = Numerics.STRICT.eigen(context.length, true);
    if (!eigen.decompose(covariance)) {
      throw new IllegalStateException("A symmetric matrix has no eigenvectors.");
    }
    return IntStream.range(0, context.length)
        .filter(i -> eigen.getEigenvalue(i).real > least)
        .mapToObj(i -> eigen.getEigenVector(i).data)
        .toList();
  }

  private static double[] mixed(double[][] rows, double[] mix, double[] offsets) {
    double[] sum = new double[rows[0].length];
    Arrays.fill(sum, -Vectors.dot(mix, offsets));
    for (int channel = 0; channel < rows.length; channel++) {
      Vectors.addScaled(sum, mix[channel], rows[channel]);
    }
    return sum;
  }
}
