package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.Tone;
import org.texturelab.synthesis.internal.finders.Onsets;

/** Measures {@link Strikes}: how far each tone jumps at each onset, and how fast it then falls. */
final class StrikeFinder {
  private static final int LEAST_ONSETS = 3;

  /** Decaying tones and clicks must account for this share of the power. */
  private static final double LEAST_SHARE = 0.8;

  /** They must also follow the curve of this share of it. */
  private static final double LEAST_FIT = 0.4;

  /** A tone is followed under a Hann window this long, which silences one 30 Hz away. */
  private static final double WINDOW_SECONDS = 0.064;

  private static final double STEP_SECONDS = 0.008;

  /** A tone that takes longer than this to fall by 1/e is steady. */
  private static final double LONGEST_SECONDS = 4;

  /** Strikes are of one kind when their amplitudes correlate this well. */
  private static final double ALIKE = 0.8;

  /** One strike may be this many times as strong as is usual for its kind. */
  private static final double FORCE_RANGE = 2;

  private final double[] samples;
  private final int rate;
  private final double seconds;

  StrikeFinder(Sound sound) {
    samples = sound.samples();
    rate = sound.sampleRate();
    seconds = sound.seconds();
  }

  Optional<Strikes> find(List<Tone> tones) {
    var onsets = new Onsets(samples, rate);
    double[] times = onsets.times();
    if (times.length < LEAST_ONSETS) {
      return Optional.empty();
    }
    double[] decays = new double[tones.size()];
    double[][] jumps = new double[times.length][tones.size()];
    double energy = 0;
    double fitted = 0;
    for (int tone = 0; tone < decays.length; tone++) {
      double[] curve = curve(tones.get(tone).hertz());
      decays[tone] = decay(curve);
      for (int onset = 0; onset < times.length && decays[tone] < LONGEST_SECONDS; onset++) {
        jumps[onset][tone] = jump(curve, times[onset], decays[tone]);
        energy += jumps[onset][tone] * jumps[onset][tone] * decays[tone] / 4;
      }
      int own = tone;
      fitted +=
          explained(
              curve,
              times,
              Arrays.stream(jumps).mapToDouble(jump -> jump[own]).toArray(),
              decays[tone]);
    }
    Spectrum floor = Spectrum.welch(Sound.of(samples, rate), Target.FINE_SECONDS).floor();
    double clicks = onsets.shareAtOnsets() * Vectors.sum(floor.density()) * floor.resolution();
    double power = Vectors.dot(samples, samples) / samples.length;
    if (energy == 0
        || energy / seconds + clicks < LEAST_SHARE * power
        || fitted / seconds + clicks < LEAST_FIT * power) {
      return Optional.empty();
    }
    List<List<double[]>> groups = group(jumps);
    List<Strikes.Kind> kinds = groups.stream().map(group -> kind(group, tones, decays)).toList();
    return Optional.of(
        new Strikes(kinds, spread(groups), onsets.clickSeconds(), onsets.clickShare()));
  }

  /** A tone's amplitude in windows that start a step apart. */
  private double[] curve(double hertz) {
    double[] cosine = Windows.hann((int) (WINDOW_SECONDS * rate));
    double[] sine = cosine.clone();
    Arrays.setAll(cosine, t -> cosine[t] * StrictMath.cos(2 * Math.PI * hertz * t / rate));
    Arrays.setAll(sine, t -> sine[t] * StrictMath.sin(2 * Math.PI * hertz * t / rate));
    double[] curve = new double[(int) ((samples.length - sine.length) / (STEP_SECONDS * rate))];
    for (int i = 0; i < curve.length; i++) {
      int start = (int) (i * STEP_SECONDS * rate);
      curve[i] =
          4
              * StrictMath.hypot(
                  Vectors.dot(samples, start, cosine, 0, sine.length),
                  Vectors.dot(samples, start, sine, 0, sine.length))
              / sine.length;
    }
    return curve;
  }

  /**
   * The seconds to fall by 1/e, from the median slope while the tone is within 30 dB of its peak.
   */
  private static double decay(double[] curve) {
    double least = 0.03 * Vectors.peak(curve);
    double[] slopes =
        IntStream.range(1, curve.length)
            .filter(i -> curve[i] > least && curve[i - 1] > least)
            .mapToDouble(i -> StrictMath.log(curve[i - 1] / curve[i]))
            .sorted()
            .toArray();
    double slope = slopes.length == 0 ? 0 : slopes[slopes.length / 2];
    return slope > 0 ? Math.max(STEP_SECONDS, STEP_SECONDS / slope) : LONGEST_SECONDS;
  }

  /** The amplitude that an onset adds to what was still ringing. */
  private static double jump(double[] curve, double time, double decay) {
    double after = Vectors.at(curve, time / STEP_SECONDS);
    double before =
        Vectors.at(curve, (time - WINDOW_SECONDS) / STEP_SECONDS)
            * StrictMath.exp(-WINDOW_SECONDS / decay);
    double ratio = WINDOW_SECONDS / decay;
    double windowed =
        -StrictMath.expm1(-ratio) / ratio / (1 + ratio * ratio / (4 * Math.PI * Math.PI));
    return after > 1.2 * before ? Math.sqrt(after * after - before * before) / windowed : 0;
  }

  /**
   * The energy of a tone that its strikes account for, less what they get wrong. Vibrato or a
   * change of bow makes a tone jump and fall too, but not in this shape.
   */
  private static double explained(double[] curve, double[] times, double[] jumps, double decay) {
    if (decay < WINDOW_SECONDS) {
      return Vectors.dot(jumps, jumps) * decay / 4; // the window hides so short a shape
    }
    double energy = 0;
    double power = 0;
    int next = 0;
    for (int i = 0; i < curve.length; i++) {
      power *= StrictMath.exp(-2 * STEP_SECONDS / decay);
      for (; next < times.length && times[next] <= i * STEP_SECONDS + WINDOW_SECONDS / 2; next++) {
        power += jumps[next] * jumps[next];
      }
      energy += (2 * curve[i] * Math.sqrt(power) - power) * STEP_SECONDS / 2;
    }
    return Math.max(0, energy);
  }

  /** Each strike joins the first group whose first member it resembles. */
  private static List<List<double[]>> group(double[][] jumps) {
    var groups = new ArrayList<List<double[]>>();
    for (double[] jump : jumps) {
      Optional<List<double[]>> home =
          groups.stream().filter(group -> likeness(group.get(0), jump) >= ALIKE).findFirst();
      if (home.isPresent()) {
        home.get().add(jump);
      } else if (Vectors.peak(jump) > 0 && groups.size() < 64) {
        groups.add(new ArrayList<>(List.<double[]>of(jump)));
      }
    }
    return withoutMixtures(groups);
  }

  /**
   * Two things struck at once, or one that still rang, make a small group with no tone of its own.
   * From the smallest up, each such group joins the one that it is most like.
   */
  private static List<List<double[]>> withoutMixtures(List<List<double[]>> groups) {
    var kept = new ArrayList<>(groups);
    for (List<double[]> group :
        groups.stream().sorted(Comparator.comparingInt(List::size)).toList()) {
      List<List<double[]>> others = kept.stream().filter(other -> !other.equals(group)).toList();
      double[] own = medians(group);
      double[] elsewhere = new double[own.length];
      others.stream()
          .map(StrikeFinder::medians)
          .forEach(
              other -> Arrays.setAll(elsewhere, tone -> Math.max(elsewhere[tone], other[tone])));
      double[] shared = new double[own.length];
      Arrays.setAll(shared, tone -> Math.min(own[tone], FORCE_RANGE * elsewhere[tone]));
      if (Vectors.dot(shared, own) >= ALIKE * Vectors.dot(own, own) && !others.isEmpty()) {
        kept.remove(group);
        Collections.max(others, Comparator.comparingDouble(other -> likeness(medians(other), own)))
            .addAll(group);
      }
    }
    return kept;
  }

  private static double[] medians(List<double[]> group) {
    double[] medians = new double[group.get(0).length];
    Arrays.setAll(
        medians,
        tone ->
            group.stream().mapToDouble(jump -> jump[tone]).sorted().toArray()[group.size() / 2]);
    return medians;
  }

  private static double likeness(double[] a, double[] b) {
    return Vectors.dot(a, b) / Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b) + Double.MIN_NORMAL);
  }

  private Strikes.Kind kind(List<double[]> group, List<Tone> tones, double[] decays) {
    double[] medians = medians(group);
    List<Strikes.Mode> modes =
        IntStream.range(0, medians.length)
            .filter(tone -> medians[tone] > 0.03 * Vectors.peak(medians))
            .mapToObj(
                tone -> new Strikes.Mode(tones.get(tone).hertz(), medians[tone], decays[tone]))
            .toList();
    return new Strikes.Kind(group.size() / seconds, modes);
  }

  private static double spread(List<List<double[]>> groups) {
    return Vectors.rms(
        groups.stream()
            .flatMapToDouble(
                group ->
                    Arrays.stream(
                        Vectors.centre(
                            group.stream()
                                .mapToDouble(jump -> StrictMath.log(Vectors.rms(jump)))
                                .toArray())))
            .toArray());
  }
}
