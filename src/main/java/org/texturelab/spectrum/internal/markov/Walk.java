package org.texturelab.spectrum.internal.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;

/** Draws a new order of a model's states, for a loop. */
final class Walk {
  private static final int TRIES = 64;

  /** A visit may be taken if it would end within this share of a beat from where it did. */
  private static final double PHASE_TOLERANCE = 0.125;

  /** The cost of each dB between the spectra at the loop's two ends. */
  private static final double SEAM_WEIGHT = 0.02;

  private final States model;
  private final double[] shares;
  private final int steps;
  private final double speed;
  private final SeededRandom random;

  private Walk(States model, int steps, double speed, SeededRandom random) {
    this.model = model;
    this.steps = steps;
    this.speed = speed;
    this.random = random;
    shares = model.shares();
  }

  /** The state at each of some steps, each of which stands for this many of the model's. */
  static int[] of(States model, int steps, double speed, SeededRandom random) {
    var walk = new Walk(model, steps, speed, random);
    List<int[]> paths = Stream.generate(walk::draw).limit(TRIES).toList();
    return paths.get(Ranks.ascending(paths.stream().mapToDouble(walk::cost).toArray())[0]);
  }

  /**
   * Drawing each state's visits without replacement keeps the counts of rare events near the
   * recording's. The path has one more step than the loop, which should be as its first.
   */
  private int[] draw() {
    List<List<States.Visit>> urns =
        Stream.<List<States.Visit>>generate(ArrayList::new).limit(shares.length).toList();
    List<States.Visit> first = model.visits().get(random.nextInt(shares.length));
    States.Visit visit = first.get(random.nextInt(first.size()));
    // On a beat, the walk begins before the loop, so that the loop begins at phase 0.
    double time = visit.phase() > 0 ? visit.phase() - model.beat() / States.STEP : 0;
    int[] path = new int[steps + 1];
    for (int step = 0; step <= steps; ) {
      int state = visit.next();
      visit = take(urns.get(state), model.visits().get(state), time);
      time +=
          visit.steps()
              + Math.max(-0.5 * visit.steps(), Math.min(visit.steps(), lead(visit, time)));
      for (; step <= steps && (step + 0.5) * speed < time; step++) {
        path[step] = state;
      }
    }
    return path;
  }

  private States.Visit take(List<States.Visit> urn, List<States.Visit> all, double time) {
    if (urn.isEmpty()) {
      urn.addAll(all);
    }
    int from = random.nextInt(urn.size());
    for (int i = 0; i < urn.size(); i++) {
      if (Math.abs(lead(urn.get((from + i) % urn.size()), time))
          <= PHASE_TOLERANCE * model.beat() / States.STEP) {
        return urn.remove((from + i) % urn.size());
      }
    }
    return all.stream()
        .min(Comparator.comparingDouble(each -> Math.abs(lead(each, time))))
        .orElseThrow();
  }

  /** By how many steps a visit from a time would end before its place in the beat. */
  private double lead(States.Visit visit, double time) {
    return model.beat() > 0
        ? Math.IEEEremainder(visit.phase() - time - visit.steps(), model.beat() / States.STEP)
        : 0;
  }

  /** How far the states' shares of the time are from the recording's, and the loop from closing. */
  private double cost(int[] path) {
    double[] gaps = Vectors.scale(shares.clone(), -1);
    Arrays.stream(path).forEach(state -> gaps[state] += 1.0 / path.length);
    double misfit =
        Vectors.sum(
            IntStream.range(0, gaps.length)
                .mapToDouble(k -> gaps[k] * gaps[k] / shares[k])
                .toArray());
    double[][] spectra = model.decibels()[2];
    double[] jump = spectra[path[0]].clone();
    Vectors.addScaled(jump, -1, spectra[path[steps]]);
    return misfit + SEAM_WEIGHT * Vectors.rms(jump);
  }
}
