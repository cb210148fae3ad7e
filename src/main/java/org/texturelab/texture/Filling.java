package org.texturelab.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.exact.Numerics;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.synthesis.Chain;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;
import org.texturelab.texture.internal.gaps.Click;
import org.texturelab.texture.internal.gaps.Edges;
import org.texturelab.texture.internal.gaps.Hum;
import org.texturelab.texture.internal.gaps.Side;

/**
 * Replaces gaps in a recording with the texture around each. Channels are turned into uncorrelated
 * ones, which are filled apart and turned back, so the fill keeps its balance and its overall
 * width.
 */
final class Filling {

  /** Seconds of context: 3.5 wanted on each side, and 1 required in all. */
  private static final double CONTEXT_SECONDS = 3.5;

  private static final double LEAST_CONTEXT_SECONDS = 1;

  /** A gap of up to this many seconds is predicted, not synthesized. */
  private static final double CLICK_SECONDS = 0.02;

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
  private final List<Convergence> reports = new ArrayList<>();

  private Filling(Sound sound, List<Gap> given) {
    this.sound = sound;
    rate = sound.sampleRate();
    // At a rate that no model has, the samples are taken for those of a slower or a faster sound.
    settings = ModelSettings.standard().withSampleRate(ModelInput.nearestRate(rate));
    overlap = Math.min(Chain.overlap(settings.sampleRate()), 2 * Chain.overlap(rate));
    channels =
        IntStream.range(0, sound.channelCount())
            .mapToObj(channel -> sound.channel(channel).samples())
            .toArray(double[][]::new);
    given.stream()
        .sorted(Comparator.comparingDouble(Gap::start))
        .map(this::span)
        .forEach(this::merge);
  }

  static Mending of(Sound sound, List<Gap> gaps, SynthesisOptions options) {
    if (gaps.isEmpty()) {
      throw new TextureLabException("There is no gap to fill. Give one: new Gap(start, seconds).");
    }
    var filling = new Filling(sound, gaps);
    var seeds = new SeededRandom(options.seed(), "gaps");
    int count = filling.gaps.size();
    try (var progress = Progress.start("Filling " + sound.name())) {
      for (int gap = 0; gap < count; gap++) {
        filling.fill(gap, options, seeds, progress.part((double) gap / count, (gap + 1.0) / count));
      }
    }
    return new Mending(sound.withSamples(filling.channels), filling.reports);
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

  /** The gaps before this one are filled already, and so count as context. */
  private void fill(int index, SynthesisOptions options, SeededRandom seeds, Progress progress) {
    Span gap = gaps.get(index);
    boolean isClick = gap.length() <= CLICK_SECONDS * rate + 1 && gap.length() < sound.length();
    double intact = (double) (sound.length() - gaps.stream().mapToInt(Span::length).sum()) / rate;
    if (!isClick && intact < LEAST_CONTEXT_SECONDS) {
      throw new TextureLabException(
          sound.name()
              + " has only "
              + Numbers.brief(intact)
              + " s of sound outside its gaps, and a texture needs "
              + Numbers.brief(LEAST_CONTEXT_SECONDS)
              + " s. Choose shorter gaps, or a longer recording.");
    }
    int reach = (int) (CONTEXT_SECONDS * settings.sampleRate());
    int end =
        Math.min(
            gap.to + reach, index + 1 < gaps.size() ? gaps.get(index + 1).from : sound.length());
    double[][] before =
        Arrays.stream(channels)
            .map(channel -> Arrays.copyOfRange(channel, Math.max(0, gap.from - reach), gap.from))
            .toArray(double[][]::new);
    double[][] after =
        Arrays.stream(channels)
            .map(channel -> Vectors.reversed(Arrays.copyOfRange(channel, gap.to, end)))
            .toArray(double[][]::new);
    double[][] edges = new double[channels.length][];
    Arrays.setAll(
        edges,
        c ->
            Vectors.join(
                new double[][] {
                  new Side(before[c], rate).edge(gap.length()).samples(),
                  new Side(after[c], rate).edge(gap.length()).samples()
                }));
    double[] offsets = Arrays.stream(edges).mapToDouble(Vectors::mean).toArray();
    List<double[]> mixes = mixes(edges);
    int margin = isClick ? 0 : overlap;
    double[][] made = new double[channels.length][gap.length() + 2 * margin];
    for (int i = 0; i < mixes.size(); i++) {
      var left = new Side(mixed(before, mixes.get(i), offsets), rate);
      var right = new Side(mixed(after, mixes.get(i), offsets), rate);
      double[] fill =
          isClick
              ? Click.bridge(left, right, gap.length(), seeds)
              : synthesize(
                  left,
                  right,
                  gap.length(),
                  options.seed(seeds.nextLong()),
                  progress.part((double) i / mixes.size(), (i + 1.0) / mixes.size()));
      for (int channel = 0; channel < channels.length; channel++) {
        Vectors.addScaled(made[channel], mixes.get(i)[channel], fill);
      }
    }
    // A fill that passed full scale would make saving turn the whole recording down.
    double limit = Math.max(1 - 1.0 / (1 << 15), sound.peak());
    for (int t = Math.max(0, gap.from - margin);
        t < Math.min(sound.length(), gap.to + margin);
        t++) {
      // In the margins the fill begins as the recording itself, so the two fade in amplitude.
      double weight =
          Math.min(1, (Math.min(t - gap.from, gap.to - 1 - t) + margin + 1.0) / (margin + 1));
      for (int c = 0; c < channels.length; c++) {
        double value =
            Math.max(-limit, Math.min(limit, offsets[c] + made[c][t - gap.from + margin]));
        channels[c][t] = weight < 1 ? channels[c][t] + weight * (value - channels[c][t]) : value;
      }
    }
  }

  /** One channel of a gap of some samples, with the overlap on each side. */
  private double[] synthesize(
      Side left, Side right, int length, SynthesisOptions options, Progress progress) {
    var hum = Hum.of(left, right, length, overlap);
    Side before = hum.before().sameTexture();
    Side after = hum.after().sameTexture();
    Side evenBefore = Edges.halfway(before, after).levelled();
    Side evenAfter = Edges.halfway(after, before).levelled();
    var context = new Side(spliced(evenBefore, evenAfter), rate);
    if (context.rms() == 0) {
      return hum.bridge();
    }
    int modelRate = settings.sampleRate();
    Sound example = Sound.of(context.samples(), modelRate);
    // Too short a context gives only its spectrum.
    example =
        example.seconds() < LEAST_CONTEXT_SECONDS
            ? Spectrum.welch(example, Target.FINE_SECONDS).noise(2, 1)
            : example;
    Target target = Analysis.ofModel(settings).of(example.named(sound.name()));
    // On a beat, an edge tells only where in the beat it lies.
    boolean follows = target.statistics().beat().isEmpty();
    Side first = follows ? before.edge(length) : before;
    Side last = follows ? after.edge(length) : after;
    int ramp = Chain.overlap(modelRate);
    var chain =
        Chain.between(
            target,
            options.lasting((length + 2.0 * ramp) / modelRate),
            atModelLevel(evenBefore, first),
            Vectors.reversed(atModelLevel(evenAfter, last)),
            progress);
    var blocks = new ArrayList<double[]>();
    while (chain.hasNext()) {
      blocks.add(Vectors.scale(chain.nextAtModelLevel()[0], 1 / Grid.RMS));
    }
    reports.add(chain.convergence());
    double[] fill =
        Arrays.copyOfRange(
            Vectors.join(blocks.toArray(double[][]::new)), ramp - overlap, ramp + length + overlap);
    fill = Edges.coloured(fill, follows ? new Side(fill, rate) : context, first, last);
    Edges.level(
        fill,
        overlap,
        (first.isEmpty() ? last : first).rms(),
        (last.isEmpty() ? first : last).rms(),
        follows);
    Vectors.addScaled(fill, 1, hum.bridge());
    return fill;
  }

  /**
   * A side whose part as long as an edge is at the model's RMS. One that is too short to hold gives
   * nothing.
   */
  private double[] atModelLevel(Side side, Side edge) {
    double rms = side.nearest(edge.samples().length).rms();
    return side.samples().length < 2 * Chain.overlap(settings.sampleRate()) || rms == 0
        ? new double[0]
        : Vectors.scale(side.samples().clone(), Grid.RMS / rms);
  }

  /**
   * Both sides at unit RMS, joined into a loop by short fades at equal power, which add no click to
   * the statistics.
   */
  private double[] spliced(Side before, Side after) {
    List<double[]> parts =
        Stream.of(before.samples().clone(), Vectors.reversed(after.samples()))
            .filter(part -> part.length >= 2 * overlap && Vectors.rms(part) > EMPTY)
            .toList();
    double[] joined = new double[parts.stream().mapToInt(part -> part.length - overlap).sum()];
    int at = 0;
    for (double[] part : parts) {
      Vectors.scale(part, 1 / Vectors.rms(part));
      for (int t = 0; t < part.length; t++) {
        double depth = Math.min(1, (Math.min(t, part.length - 1 - t) + 0.5) / overlap);
        joined[(at + t) % joined.length] += StrictMath.sin(Math.PI / 2 * depth) * part[t];
      }
      at += part.length - overlap;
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

    // Between the ticks of a clock the edges are silent, and then every channel may have sound.
    double least =
        Vectors.peak(covariance.data) > EMPTY * EMPTY ? EMPTY * Vectors.peak(covariance.data) : -1;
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
