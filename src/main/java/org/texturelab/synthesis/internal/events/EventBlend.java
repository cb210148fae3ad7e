package org.texturelab.synthesis.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.spectrum.SpectrumBlend;

/** Events between others: in rate, pitch, length and decay. */
public final class EventBlend {

  private EventBlend() {}

  /**
   * The events at an amount from 0 to 1. Kinds are paired by pitch, each by its share of events.
   */
  public static Events between(Events a, Events b, double amount) {
    List<Events.Kind> first = byPitch(a);
    List<Events.Kind> second = byPitch(b);
    double[] left = shares(first);
    double[] right = shares(second);
    double rate = geometric(a.perSecond(), b.perSecond(), amount);
    var kinds = new ArrayList<Events.Kind>();
    for (int i = 0, j = 0; i < left.length && j < right.length && kinds.size() < Events.MOST; ) {
      double share = Math.min(left[i], right[j]);
      kinds.add(kind(first.get(i), second.get(j), share * rate, amount));
      left[i] -= share;
      right[j] -= share;
      i += left[i] > 1e-9 ? 0 : 1;
      j += right[j] > 1e-9 ? 0 : 1;
    }
    return new Events(kinds, SpectrumBlend.between(a.background(), b.background(), amount));
  }

  /** The same events at this many times their rate. They keep their share of the time. */
  public static Events faster(Events events, double factor) {
    UnaryOperator<Curve> shorter =
        curve ->
            new Curve(Math.max(1e-5, Math.min(1000, curve.seconds() / factor)), curve.values());
    return new Events(
        events.kinds().stream()
            .map(
                kind ->
                    new Events.Kind(
                        Math.min(1000, kind.perSecond() * factor),
                        kind.spread(),
                        shorter.apply(kind.glide()),
                        kind.partials().stream()
                            .map(
                                each ->
                                    new Events.Partial(each.hertz(), shorter.apply(each.level())))
                            .toList(),
                        kind.noise().stream().map(shorter).toList()))
            .toList(),
        events.background());
  }

  private static List<Events.Kind> byPitch(Events events) {
    return events.kinds().stream().sorted(Comparator.comparingDouble(EventBlend::pitch)).toList();
  }

  /** The frequency of the loudest partial, or 0. */
  private static double pitch(Events.Kind kind) {
    return kind.partials().stream()
        .max(Comparator.comparingDouble(partial -> Collections.max(partial.level().values())))
        .map(Events.Partial::hertz)
        .orElse(0.0);
  }

  private static double[] shares(List<Events.Kind> kinds) {
    double[] rates = kinds.stream().mapToDouble(Events.Kind::perSecond).toArray();
    return Vectors.scale(rates, 1 / (Vectors.sum(rates) + Double.MIN_NORMAL));
  }

  private static Events.Kind kind(Events.Kind a, Events.Kind b, double perSecond, double amount) {
    return new Events.Kind(
        perSecond,
        new Events.Spread(
            linear(a.spread().gain(), b.spread().gain(), amount),
            linear(a.spread().octaves(), b.spread().octaves(), amount),
            linear(a.spread().stretch(), b.spread().stretch(), amount)),
        curve(a.glide(), b.glide(), amount),
        partials(a, b, amount),
        paired(a.noise(), b.noise(), amount, EventBlend::curve, EventBlend::faded));
  }

  /**
   * Partials are paired from the lowest up. One that is left over moves with its kind, and fades.
   */
  private static List<Events.Partial> partials(Events.Kind a, Events.Kind b, double amount) {
    double ratio = pitch(a) > 0 && pitch(b) > 0 ? pitch(b) / pitch(a) : 1;
    double shift =
        StrictMath.pow(ratio, a.partials().size() > b.partials().size() ? amount : amount - 1);
    Comparator<Events.Partial> rising = Comparator.comparingDouble(Events.Partial::hertz);
    return paired(
        a.partials().stream().sorted(rising).toList(),
        b.partials().stream().sorted(rising).toList(),
        amount,
        (p, q, x) ->
            new Events.Partial(geometric(p.hertz(), q.hertz(), x), curve(p.level(), q.level(), x)),
        (p, share) ->
            new Events.Partial(
                Math.min(Limits.MAX_SAMPLE_RATE, p.hertz() * shift), faded(p.level(), share)));
  }

  private interface Between<T> {
    T apply(T a, T b, double amount);
  }

  private static <T> List<T> paired(
      List<T> a, List<T> b, double amount, Between<T> both, BiFunction<T, Double, T> alone) {
    return IntStream.range(0, Math.max(a.size(), b.size()))
        .mapToObj(
            i ->
                i >= b.size()
                    ? alone.apply(a.get(i), 1 - amount)
                    : i >= a.size()
                        ? alone.apply(b.get(i), amount)
                        : both.apply(a.get(i), b.get(i), amount))
        .toList();
  }

  private static Curve curve(Curve a, Curve b, double amount) {
    return new Curve(
        geometric(a.seconds(), b.seconds(), amount),
        IntStream.range(0, Curve.KNOTS)
            .mapToObj(i -> linear(a.values().get(i), b.values().get(i), amount))
            .toList());
  }

  /** A level at a share of its amplitude. */
  private static Curve faded(Curve level, double share) {
    return Curve.of(level.seconds(), time -> level.at(time) + Decibels.ofAmplitude(share));
  }

  private static double linear(double a, double b, double amount) {
    return a + amount * (b - a);
  }

  private static double geometric(double a, double b, double amount) {
    return a == b ? a : StrictMath.pow(a, 1 - amount) * StrictMath.pow(b, amount);
  }
}
