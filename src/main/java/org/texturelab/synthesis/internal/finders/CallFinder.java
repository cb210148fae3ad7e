package org.texturelab.synthesis.internal.finders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.internal.events.Curve;
import org.texturelab.synthesis.internal.events.Events;

/** Finds calls, chirps and whistles, sorts them into a few kinds, and averages each kind. */
final class CallFinder {

  private static final double WINDOW_SECONDS = 0.0128;
  private static final int MOST_KINDS = 8;

  /** There are at most a third as many kinds as calls, so that a kind is an average. */
  private static final int LEAST_CALLS = 3;

  /** A kind of few calls still varies this much, or its events would all be the same. */
  private static final Events.Spread LEAST_SPREAD = new Events.Spread(0.2, 0.05, 0.1);

  /** A curve begins and ends at least 30 dB below its peak, so that it does not click. */
  private static final double EDGE = 1e-3;

  /** A call, with its length, pitch and level taken out of its shape. */
  private static final class Shape implements Clusterable {
    final Ridges.Call call;
    final double logLength;
    final double octave;
    final double logGain;
    final double[] octaves;

    Shape(Ridges.Call call) {
      this.call = call;
      logLength = StrictMath.log(call.bins().length);
      octaves =
          Arrays.stream(call.bins()).map(bin -> StrictMath.log(bin) / StrictMath.log(2)).toArray();
      octave = Vectors.mean(octaves);
      Vectors.centre(octaves);
      double power = Vectors.sum(Arrays.stream(call.powers()).mapToDouble(Vectors::mean).toArray());
      logGain = StrictMath.log(power + Double.MIN_NORMAL) / 2;
    }

    double glide(double share) {
      return Vectors.at(octaves, share * (octaves.length - 1));
    }

    double amplitude(int harmonic, double share) {
      return harmonic < call.powers().length
          ? Math.sqrt(Vectors.at(call.powers()[harmonic], share * (octaves.length - 1)))
              / StrictMath.exp(logGain)
          : 0;
    }

    /** The glide counts most, since it is the one thing that a kind does not vary. */
    @Override
    public double[] getPoint() {
      return new double[] {
        4 * glide(0),
        4 * glide(0.25),
        4 * glide(0.5),
        4 * glide(0.75),
        4 * glide(1),
        logLength,
        octave,
        logGain / 2
      };
    }
  }

  private CallFinder() {}

  /** The calls of a sound at the model's RMS, with the share of it that they explain. */
  static Optional<Found> find(Sound sound) {
    var cells = new Cells(sound, WINDOW_SECONDS);
    var ridges = new Ridges(cells);
    List<Shape> shapes = ridges.calls().stream().map(Shape::new).toList();
    if (shapes.size() < LEAST_CALLS) {
      return Optional.empty();
    }
    var clusterer =
        new KMeansPlusPlusClusterer<Shape>(
            Math.min(MOST_KINDS, shapes.size() / LEAST_CALLS),
            20,
            new EuclideanDistance(),
            new Well19937c(1),
            KMeansPlusPlusClusterer.EmptyClusterStrategy.FARTHEST_POINT);
    List<Events.Kind> kinds =
        clusterer.cluster(shapes).stream()
            .filter(cluster -> !cluster.getPoints().isEmpty())
            .map(cluster -> kind(cluster.getPoints(), cells))
            .toList();
    return Optional.of(
        new Found(new Events(kinds, cells.backgroundSpectrum()), ridges.explained()));
  }

  private static double[] each(List<Shape> shapes, ToDoubleFunction<Shape> figure) {
    return shapes.stream().mapToDouble(figure).toArray();
  }

  private static double spread(List<Shape> shapes, ToDoubleFunction<Shape> figure, double least) {
    return Math.min(3, Math.max(least, Vectors.rms(Vectors.centre(each(shapes, figure)))));
  }

  private static Events.Kind kind(List<Shape> shapes, Cells cells) {
    double seconds =
        cells.frameSeconds * StrictMath.exp(Vectors.mean(each(shapes, s -> s.logLength)));
    double hertz = cells.binHertz * StrictMath.pow(2, Vectors.mean(each(shapes, s -> s.octave)));
    double gain = StrictMath.exp(Vectors.mean(each(shapes, s -> s.logGain)));
    int harmonics = shapes.stream().mapToInt(s -> s.call.powers().length).max().orElseThrow();
    var partials = new ArrayList<Events.Partial>();
    for (int harmonic = 0; harmonic < harmonics; harmonic++) {
      int k = harmonic;
      DoubleUnaryOperator amplitude =
          time -> gain * Vectors.mean(each(shapes, s -> s.amplitude(k, time / seconds)));
      double peak = Collections.max(Curve.of(seconds, amplitude).values());
      if (peak > 0 && (k + 1) * hertz < cells.binHertz * cells.powers.length) {
        DoubleUnaryOperator level =
            time ->
                Decibels.ofAmplitude(
                    time > 0 && time < seconds
                        ? Math.max(Math.sqrt(EDGE) * peak, amplitude.applyAsDouble(time))
                        : Math.sqrt(EDGE) * peak);
        partials.add(new Events.Partial((k + 1) * hertz, Curve.of(seconds, level)));
      }
    }
    return new Events.Kind(
        shapes.size() / cells.seconds,
        new Events.Spread(
            spread(shapes, s -> s.logGain, LEAST_SPREAD.gain()),
            spread(shapes, s -> s.octave, LEAST_SPREAD.octaves()),
            spread(shapes, s -> s.logLength, LEAST_SPREAD.stretch())),
        Curve.of(seconds, time -> Vectors.mean(each(shapes, s -> s.glide(time / seconds)))),
        partials,
        List.of());
  }
}
