package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.dsp.internal.fast.Turns;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.statistics.internal.engine.WorkArea;

/** Noises that stand in for a sound, to show what its statistics would be without its detail. */
final class Surrogates {

  /** Filtering again undoes part of a change to the envelopes, so it is made this often. */
  private static final int ROUNDS = 2;

  /** Envelopes are held above this share of their mean, so that their ratio is bounded. */
  private static final double FLOOR = 0.05;

  private final Grid grid;
  private final double[] original;
  private final Workers workers;
  private final SolverBands bands;

  /** One work area serves all the noises, which take turns in its array. */
  private final double[] noise;

  private final WorkArea space;
  private final Map<Definition, Meter> meters = new HashMap<>();

  /** For the sound that has this spectrum. */
  Surrogates(Grid grid, double[] spectrum, Workers workers) {
    this.grid = grid;
    this.workers = workers;
    original = spectrum;
    bands = new SolverBands(grid, Precision.SINGLE, workers);
    noise = new double[spectrum.length];
    space = new WorkArea(grid, noise, WorkArea.Purpose.SOLVING, Precision.SINGLE);
  }

  /** The statistics of the sound's spectrum with random phases. */
  Measurements plain(long seed, List<Definition> classes) {
    var random = new SeededRandom(seed, "stand-in");
    float[][] turns = new Turns(1024).first(1024);
    for (int i = 2; i < noise.length - 2; i += 2) {
      int turn = random.nextInt(1024);
      noise[i] = original[i] * turns[0][turn] - original[i + 1] * turns[1][turn];
      noise[i + 1] = original[i] * turns[1][turn] + original[i + 1] * turns[0][turn];
    }
    workers.forEach(grid.bands(), this::takeEnvelope);
    return measure(classes);
  }

  /** After {@link #plain}: the statistics of that noise when it has a sound's envelopes. */
  Measurements withEnvelopes(WorkArea sound, List<Definition> classes) {
    for (int round = 0; round < ROUNDS; round++) {
      boolean again = round > 0;
      workers.forEach(
          grid.bands(),
          band -> {
            if (again) {
              takeEnvelope(band);
            }
            bands.amplify(band, space.subbands[band], logGain(sound, band));
          });
      Arrays.fill(noise, 0);
      for (int band = 0; band < grid.bands(); band++) {
        grid.filter(band).addTo(noise, space.subbands[band]);
      }
    }
    return measure(classes);
  }

  private void takeEnvelope(int band) {
    space.setSubband(band);
    space.setEnvelope(band, bands.get(band));
  }

  private double[] logGain(WorkArea sound, int band) {
    double[] logs = new double[grid.frames()];
    for (int t = 0; t < logs.length; t++) {
      logs[t] =
          StrictMath.log(envelope(sound, band, t) / envelope(space, band, t))
              / grid.settings().compression();
    }
    return logs;
  }

  private static double envelope(WorkArea of, int band, int frame) {
    return Math.max(FLOOR * of.means[band], of.means[band] + of.centred[band][frame]) + 1e-12;
  }

  private Measurements measure(List<Definition> classes) {
    return Measurements.of(
        space, classes, each -> meters.computeIfAbsent(each, key -> key.meter(space)), workers);
  }
}
