package org.texturelab.spectrum.internal.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.spectrum.StartModel;

/** The states of one sound, or of the sounds in a blend, as gains on a steady carrier. */
public record Mixture(List<Part> parts) {
  /** With no part, it leaves the carrier steady. */
  public static final Mixture NONE = new Mixture(List.of());

  /** More walks than this would average out to a steady sound. */
  public static final int MOST_PARTS = 4;

  /**
   * One sound's states.
   *
   * @param weight its share of the blend
   * @param speed the factor on its rate of events
   */
  public record Part(States states, double weight, double speed) {}

  public static Mixture of(States states) {
    return new Mixture(List.of(new Part(states, 1, 1)));
  }

  /** The same at this many times the rate. */
  public Mixture faster(double factor) {
    return new Mixture(
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.states,
                        part.weight,
                        Math.max(0.01, Math.min(100, part.speed * factor))))
            .toList());
  }

  /** A blend, at an amount from 0 (this) to 1. It keeps the heaviest parts, in their order. */
  public Mixture blend(Mixture other, double amount) {
    List<Part> all = Stream.concat(weighted(1 - amount), other.weighted(amount)).toList();
    List<Part> heaviest =
        all.stream()
            .sorted(Comparator.comparingDouble(part -> -part.weight))
            .limit(MOST_PARTS)
            .toList();
    return new Mixture(all.stream().filter(heaviest::contains).limit(MOST_PARTS).toList());
  }

  private Stream<Part> weighted(double factor) {
    return parts.stream().map(part -> new Part(part.states, factor * part.weight, part.speed));
  }

  /** The states of every part, in the middle view, as users see them. */
  public StartModel describe(int rate) {
    List<View> views = View.at(rate);
    record Member(Part part, int index, List<Double> decibels) {}
    List<Member> members =
        parts.stream()
            .flatMap(
                part ->
                    IntStream.range(0, part.states.visits().size())
                        .mapToObj(k -> new Member(part, k, part.states.spectrum(k, views))))
            .sorted(
                Comparator.comparingDouble(
                    member -> member.decibels.stream().reduce(0.0, Double::sum)))
            .toList();
    double total = Vectors.sum(parts.stream().mapToDouble(Part::weight).toArray());
    var states = new ArrayList<StartModel.State>();
    for (Member from : members) {
      List<States.Visit> visits = from.part.states.visits().get(from.index);
      double[] next = new double[from.part.states.visits().size()];
      visits.forEach(visit -> next[visit.next()] += 1.0 / visits.size());
      states.add(
          new StartModel.State(
              from.part.states.shares()[from.index] * from.part.weight / total,
              States.STEP
                  / from.part.speed
                  * visits.stream().mapToInt(States.Visit::steps).sum()
                  / visits.size(),
              from.decibels,
              members.stream().map(to -> to.part.equals(from.part) ? next[to.index] : 0).toList()));
    }
    return new StartModel(views.get(1).hertz(), states);
  }

  /**
   * In place: shapes a loop by a new walk through the states of each part.
   *
   * @param beat the seconds of the loop's beat, which the parts that have one take, or 0
   */
  public void shape(double[] loop, int rate, double beat, long seed, Workers workers) {
    int steps = (int) Math.max(1, Math.round(loop.length / States.STEP / rate));
    double stretch = (double) loop.length / rate / steps / States.STEP;
    int[][] paths = new int[parts.size()][];
    Arrays.setAll(
        paths,
        i -> {
          Part part = parts.get(i);
          double speed =
              beat > 0 && part.states.beat() > 0 ? part.states.beat() / beat : part.speed;
          return Walk.of(part.states, steps, speed * stretch, new SeededRandom(seed, "walk " + i));
        });
    List<View> views = View.at(rate);
    float[][][] roots = new float[views.size()][][];
    workers.forEach(
        views.size(), view -> roots[view] = roots(views.get(view), view, paths, loop.length));
    for (int view = 0; view < views.size(); view++) {
      views.get(view).filter(loop, roots[view]);
    }
  }

  /** By band and frame, the weighted mean over the parts of the fourth root of the gain. */
  private float[][] roots(View view, int index, int[][] paths, int length) {
    int frames = view.frames(length);
    float[][] roots = new float[view.bands()][frames];
    for (int i = 0; i < paths.length; i++) {
      float[][] byState = View.powers(parts.get(i).states.decibels()[index], View.ROOT);
      int[] loop = Arrays.copyOf(paths[i], paths[i].length - 1);
      for (int frame = 0; frame < frames; frame++) {
        double centre = ((double) frame / frames + view.size / 2.0 / length) * loop.length;
        float[] own = view.blurred(byState, loop, centre);
        for (int band = 0; band < own.length; band++) {
          roots[band][frame] += (float) parts.get(i).weight * own[band];
        }
      }
    }
    return roots;
  }
}
