package org.texturelab.texture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.Stretch;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;

/**
 * A sound whose texture is a function of time. Statistics describe a steady sound, so a glide is
 * cut into short stretches, each of which goes on from the samples of the last. A step is found by
 * bisection.
 */
final class Changing {
  // A glide has this many stretches, or as many as keep each within these seconds.
  private static final int USUAL_STEPS = 24;
  private static final double SHORTEST_STEP = 0.25;
  private static final double LONGEST_STEP = 1.5;

  /** No stretch is shorter than this many seconds, and a step is placed to a tenth of it. */
  private static final double SHORTEST = 0.05;

  /** A change is a glide if neither half of it is this many times the other. */
  private static final double UNEVEN = 3;

  private record Probe(double time, Texture texture) {}

  private record Edge(double time, Texture texture, boolean isSudden) {}

  private final DoubleFunction<Texture> textures;
  private final List<Edge> edges = new ArrayList<>();

  private Changing(DoubleFunction<Texture> textures) {
    this.textures = textures;
  }

  static Synthesis of(DoubleFunction<Texture> textures, SynthesisOptions options) {
    double seconds =
        Require.between(
            "The duration in seconds of a sound that changes",
            options.seconds(),
            SHORTEST,
            Limits.MAX_OUTPUT_SECONDS);
    var changing = new Changing(textures);
    Probe last = changing.probe(0);
    changing.edges.add(new Edge(0, last.texture, false));
    int steps = steps(seconds);
    for (int step = 1; step <= steps; step++) {
      Probe next = changing.probe(seconds * step / steps);
      changing.search(last, next);
      last = next;
    }
    changing.edges.removeIf(edge -> edge.time > 0 && edge.time > seconds - SHORTEST);
    return synthesize(changing.edges, options);
  }

  /** The case of a glide whose stretches are known. */
  static Sound morph(Texture from, Texture to, SynthesisOptions options) {
    double seconds =
        Require.between(
            "A morph's duration in seconds", options.seconds(), 1, Limits.MAX_OUTPUT_SECONDS);
    int steps = steps(seconds);
    return synthesize(
            IntStream.range(0, steps)
                .mapToObj(
                    step ->
                        new Edge(
                            seconds * step / steps,
                            from.interpolate(to, step / (steps - 1.0)),
                            false))
                .toList(),
            options)
        .sound();
  }

  private static int steps(double seconds) {
    return (int)
        Math.max(Math.min(USUAL_STEPS, seconds / SHORTEST_STEP), Math.ceil(seconds / LONGEST_STEP));
  }

  private Probe probe(double time) {
    CancelledException.throwIfInterrupted();
    Texture texture =
        Optional.ofNullable(textures.apply(time))
            .orElseThrow(
                () ->
                    new TextureLabException(
                        "The function gives no texture at "
                            + Numbers.brief(time)
                            + " s. Give one for every time."));
    edges.stream()
        .limit(1)
        .forEach(first -> first.texture.statistics().requireSameSettings(texture.statistics()));
    return new Probe(time, texture);
  }

  /**
   * A function that gives the very same object twice is cheap, so it is searched for a brief
   * excursion too.
   */
  @SuppressWarnings("ReferenceEquality")
  private void search(Probe first, Probe last) {
    double span = last.time - first.time;
    boolean equal = first.texture.equals(last.texture);
    if (equal && (first.texture != last.texture || span <= SHORTEST)) {
      return;
    }
    if (span <= SHORTEST / 10) {
      add(new Edge(last.time, last.texture, true));
      return;
    }
    Probe middle = probe(first.time + span / 2);
    double before = gap(first.texture, middle.texture);
    double after = gap(middle.texture, last.texture);
    if (!equal && Math.max(before, after) < UNEVEN * Math.min(before, after)) {
      add(new Edge(middle.time, last.texture, false));
    } else {
      search(first, middle);
      search(middle, last);
    }
  }

  /** An edge that comes too soon takes the place of the one before. */
  private void add(Edge edge) {
    Edge last = edges.get(edges.size() - 1);
    if (edge.time - last.time >= SHORTEST) {
      edges.add(edge);
    } else {
      edges.set(
          edges.size() - 1,
          new Edge(
              last.time > 0 && edge.isSudden ? edge.time : last.time,
              edge.texture,
              last.isSudden || edge.isSudden));
    }
  }

  /** The sum of the relative changes in the level and in each of the papers' classes. */
  private static double gap(Texture a, Texture b) {
    double gap = Math.abs(StrictMath.log(a.level() / b.level()));
    for (Statistic statistic : a.equals(b) ? Set.<Statistic>of() : Statistic.ofThePapers()) {
      double[] difference = a.statistics().values(statistic);
      double[] other = b.statistics().values(statistic);
      double size = Vectors.rms(difference) + Vectors.rms(other) + Double.MIN_NORMAL;
      Vectors.addScaled(difference, -1, other);
      gap += Vectors.rms(difference) / size;
    }
    return gap;
  }

  /** If any texture is stereo, so is every stretch. */
  private static Synthesis synthesize(List<Edge> edges, SynthesisOptions options) {
    boolean stereo = edges.stream().anyMatch(edge -> edge.texture.channelCount() > 1);
    var stretches = new ArrayList<Stretch>();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      Target target = edge.texture.target();
      double end = i + 1 < edges.size() ? edges.get(i + 1).time : options.seconds();
      stretches.add(
          new Stretch(
              edge.time, end, stereo ? target.beside(target.asStereo()) : target, edge.isSudden));
    }
    String name = edges.get(0).texture.name() + " to " + edges.get(edges.size() - 1).texture.name();
    try (var progress = Progress.start("Synthesizing " + name)) {
      return Stretch.synthesize(stretches, options, name, progress);
    }
  }
}
