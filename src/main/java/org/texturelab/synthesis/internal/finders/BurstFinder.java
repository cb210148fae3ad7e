package org.texturelab.synthesis.internal.finders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.internal.events.Curve;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.events.NoiseBands;

/** Finds bursts of noise, such as claps and knocks, and the curve that they have in common. */
final class BurstFinder {

  private static final double WINDOW_SECONDS = 0.0064;

  /** An onset has this many times the power over the next few frames that it had over the last. */
  private static final double RISE = 3;

  /** 16 ms. */
  private static final int SPAN = 10;

  /** Bursts more than 30 dB below the loudest are ignored. */
  private static final double RANGE = 1e-3;

  /** A burst is followed until it has fallen by 70 dB, or into the background. */
  private static final double DEPTH = 1e-7;

  private static final int LEAST_BURSTS = 3;

  /** Bursts are taken to differ this much in length, which is not measured. */
  private static final double STRETCH = 0.1;

  private final Cells cells;

  /** By band of noise and frame, without the background. */
  private final double[][] bands;

  private final double[] total;
  private final double background;
  private final int[] onsets;

  /** The power that each onset adds. */
  private final double[] gains;

  private BurstFinder(Cells cells) {
    this.cells = cells;
    bands = new double[NoiseBands.COUNT][cells.frames];
    total = new double[cells.frames];
    for (int band = 0; band < bands.length; band++) {
      for (int bin = 0; bin < cells.powers.length; bin++) {
        double share = NoiseBands.share(band, bin * cells.binHertz);
        for (int frame = 0; frame < cells.frames && share > 0; frame++) {
          bands[band][frame] += share * (cells.powers[bin][frame] - cells.background[bin]);
        }
      }
      Vectors.addScaled(total, 1, bands[band]);
    }
    background = Vectors.sum(cells.background);
    double[] jumps = new double[cells.frames];
    Arrays.setAll(jumps, at -> mean(total, at, at + SPAN) - mean(total, at - SPAN, at));
    double least = RANGE * Vectors.peak(jumps);
    int[] peaks =
        IntStream.range(SPAN, cells.frames - SPAN)
            .filter(at -> jumps[at] > Math.max(least, (RISE - 1) * (background + before(at))))
            .filter(
                at ->
                    IntStream.rangeClosed(at - SPAN, at + SPAN)
                        .allMatch(i -> jumps[i] <= jumps[at]))
            .toArray();
    gains = Arrays.stream(peaks).mapToDouble(at -> jumps[at]).toArray();
    onsets = Arrays.stream(peaks).map(at -> foot(at, jumps[at])).toArray();
  }

  /** The bursts of a sound at the model's RMS, with the share of it that they explain. */
  static Optional<Found> find(Sound sound) {
    var finder = new BurstFinder(new Cells(sound, WINDOW_SECONDS));
    return finder.onsets.length < LEAST_BURSTS ? Optional.empty() : Optional.of(finder.model());
  }

  private static double mean(double[] x, int from, int to) {
    double sum = 0;
    for (int i = Math.max(0, from); i < Math.min(x.length, to); i++) {
      sum += x[i];
    }
    return sum / (to - from);
  }

  private double before(int frame) {
    return Math.max(0, mean(total, frame - SPAN - SPAN / 2, frame - SPAN / 2));
  }

  /** The frame at which a rise has begun. */
  private int foot(int peak, double jump) {
    int frame = peak;
    double level = 2 * before(peak) + 0.02 * jump;
    while (frame > peak - SPAN && total[frame - 1] > level) {
      frame--;
    }
    return frame + 1; // the window sees an onset a frame before it comes
  }

  /**
   * The typical power, over a burst's gain, from one lag to another. Only bursts that no other has
   * followed by then have a say, and with none it is NaN.
   */
  private double typical(double[] powers, int from, int to) {
    double[] found =
        IntStream.range(0, onsets.length)
            .filter(i -> onsets[i] + to <= (i + 1 < onsets.length ? onsets[i + 1] : cells.frames))
            .mapToDouble(i -> mean(powers, onsets[i] + from, onsets[i] + to) / gains[i])
            .sorted()
            .toArray();
    return found.length == 0
        ? Double.NaN
        : Math.max(0, Vectors.at(found, (found.length - 1) / 2.0));
  }

  private Found model() {
    double[] logs = Arrays.stream(gains).map(gain -> StrictMath.log(gain) / 2).toArray();
    double gain = StrictMath.exp(2 * Vectors.mean(logs));
    int length = SPAN;
    while (typical(total, length, length * 5 / 4) > Math.max(DEPTH, 0.2 * background / gain)) {
      length = length * 5 / 4;
    }
    int frames = length;
    List<Curve> noise = Arrays.stream(bands).map(band -> curve(band, frames, gain)).toList();
    var kind =
        new Events.Kind(
            onsets.length / cells.seconds,
            new Events.Spread(Vectors.rms(Vectors.centre(logs)), 0, STRETCH),
            Events.noGlide(),
            List.of(),
            noise);
    return new Found(
        new Events(List.of(kind), cells.backgroundSpectrum()), explained(curve(total, frames, 1)));
  }

  /** Each knot stands for the frames that lie nearer to it than to its neighbours. */
  private Curve curve(double[] powers, int frames, double gain) {
    var levels = new ArrayList<Double>();
    for (int knot = 0; knot < Curve.KNOTS; knot++) {
      int from = (int) Math.round(frames * Curve.share(Math.max(0, knot - 0.3)));
      int to = (int) Math.round(frames * Curve.share(knot + 0.3));
      double power = typical(powers, from, Math.max(from + 1, to));
      double last = knot == 0 ? Decibels.ofPower(DEPTH * gain) : levels.get(knot - 1) - 40;
      levels.add(Math.max(Curve.SILENCE, power > 0 ? Decibels.ofPower(gain * power) : last));
    }
    return new Curve(frames * cells.frameSeconds, levels);
  }

  /** One less the error that is left in the amplitude, when each burst has the common curve. */
  private double explained(Curve common) {
    double[] model = new double[cells.frames];
    for (int i = 0; i < onsets.length; i++) {
      for (int lag = 0;
          lag * cells.frameSeconds < common.seconds() && onsets[i] + lag < model.length;
          lag++) {
        model[onsets[i] + lag] += gains[i] * Decibels.toPower(common.at(lag * cells.frameSeconds));
      }
    }
    double error = 0;
    double all = Double.MIN_NORMAL;
    for (int frame = 0; frame < model.length; frame += SPAN / 2) {
      double real = Math.sqrt(Math.max(0, background + mean(total, frame, frame + SPAN / 2)));
      error += Math.abs(real - Math.sqrt(background + mean(model, frame, frame + SPAN / 2)));
      all += Math.abs(real - Math.sqrt(background));
    }
    return 1 - error / all;
  }
}
