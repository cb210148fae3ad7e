package org.texturelab.statistics.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;

/**
 * How far the sound in a work area lies from target statistics, with the gradient.
 *
 * <p>Each class's squared error is divided by its target's energy, which makes it 1/SNR. The loss
 * is the Euclidean norm of those, so whichever class lags counts the most.
 *
 * <p>An evaluation sets and {@linkplain #prepare prepares} every band, takes the {@link #value},
 * and then {@linkplain #differentiate differentiates} every band.
 */
public final class StatisticsLoss {
  private static final double INAUDIBLE_WEIGHT = 0.3;

  /** Fitted closely in a warm-up, quiet bands get sharper attacks than the recording has. */
  private static final double INAUDIBLE_WARM_UP_WEIGHT = 0.05;

  private static final double MEANINGLESS_WEIGHT = 0.01;

  /** From 60 dB below the loudest, a band's weight fades out. */
  private static final double FAINT_POWER = 1e-6;

  private final WorkArea space;
  private final List<Part> parts;
  private final List<Part> ofBands;
  private final List<Step> ofWaveform = new ArrayList<>();
  private final List<Magnitudes> spectrograms;

  private record Step(Part part, int index) {}

  /** The loss over some classes of a target. */
  public StatisticsLoss(Measurements target, List<Definition> classes, WorkArea space) {
    this.space = space;
    parts = classes.stream().map(definition -> new Part(definition, target, space)).toList();
    ofBands = parts.stream().filter(part -> !part.definition.isOfWaveform()).toList();
    for (Part part : parts) {
      if (part.definition.isOfWaveform()) {
        IntStream.range(0, part.meter.steps())
            .forEach(index -> ofWaveform.add(new Step(part, index)));
      }
    }
    spectrograms = space.spectrograms();
  }

  /** How many steps the classes of the waveform take. Each is a task, numbered after the bands. */
  public int waveformTasks() {
    return ofWaveform.size();
  }

  /** Makes a class count this many times as much as it did. */
  public void emphasize(Definition definition, double factor) {
    Vectors.scale(part(definition).weights, factor);
  }

  /** Makes a class count only as far as it lies below an SNR in dB. */
  public void tolerate(Definition definition, double snr) {
    part(definition).tolerated = definition.traits.weight() * Decibels.toPower(-snr);
  }

  private Part part(Definition definition) {
    return parts.stream()
        .filter(part -> part.definition.key().equals(definition.key()))
        .findFirst()
        .orElseThrow();
  }

  /** The first step of a task. For a band, call it once its subband and envelope are set. */
  public void prepare(int task) {
    int past = task - space.grid.bands();
    if (past < 0) {
      for (Part part : ofBands) {
        part.meter.prepare(task);
      }
    } else if (past < spectrograms.size()) { // each has at least one step that reads it
      spectrograms.get(past).analyze();
    }
  }

  /** Measures every class, and returns the loss. */
  public double value(Workers workers) {
    workers.forEach(space.grid.bands() + waveformTasks(), this::measure);
    double squares = WorkArea.TINY;
    for (Part part : parts) {
      part.compare();
      squares += part.loss * part.loss;
    }
    double norm = Math.sqrt(squares);
    for (Part part : parts) {
      Vectors.scale(part.derivatives, part.loss / norm);
      part.meter.gather(part.values, part.derivatives);
    }
    return norm;
  }

  private void measure(int task) {
    if (task >= space.grid.bands()) {
      Step step = ofWaveform.get(task - space.grid.bands());
      step.part.meter.measure(step.index, step.part.values);
      return;
    }
    for (Part part : ofBands) {
      part.meter.measure(task, part.values);
    }
  }

  /** Leaves a task's gradients in the work area. */
  public void differentiate(int task) {
    if (task >= space.grid.bands()) {
      Step step = ofWaveform.get(task - space.grid.bands());
      step.part.meter.differentiate(step.index, step.part.values, step.part.derivatives);
      return;
    }
    space.clearGradients(task);
    for (Part part : ofBands) {
      part.meter.differentiate(task, part.values, part.derivatives);
    }
  }

  /** A class's share of the squared loss at the last evaluation. */
  public double share(Definition definition) {
    double own = part(definition).loss;
    double all = WorkArea.TINY;
    for (Part part : parts) {
      all += part.loss * part.loss;
    }
    return own * own / all;
  }

  /** Each class's SNR in dB at the last evaluation, by its key. */
  public Map<String, Double> snrs() {
    var snrs = new LinkedHashMap<String, Double>();
    for (Part part : parts) {
      snrs.put(part.definition.key(), Measurements.snrOfError(part.error));
    }
    return snrs;
  }

  private static final class Part {
    final Definition definition;
    final Meter meter;
    final double[] target;
    final double[] values;
    final double[] derivatives;
    final double[] shares;
    final double[] weights;
    final int[] imposed;
    double tolerated;
    double error;
    double loss;

    Part(Definition definition, Measurements statistics, WorkArea space) {
      this.definition = definition;
      meter = definition.meter(space);
      target = statistics.get(definition);
      values = new double[target.length];
      derivatives = new double[target.length];
      shares = statistics.errorShares(definition);
      boolean[] mask = statistics.imposed(definition);
      imposed = IntStream.range(0, mask.length).filter(i -> mask[i]).toArray();
      double[] byBand =
          definition.isByBand() ? bandWeights(statistics, definition, space) : new double[] {1};
      int width = target.length / byBand.length;
      // A faint band may hold values far larger than those of all the audible ones together.
      double energy = 1 / Vectors.peak(shares);

      weights = new double[target.length];
      Arrays.setAll(
          weights,
          i ->
              definition.traits.weight()
                  * byBand[i / width]
                  / Math.max(energy, target[i] * target[i]));
    }

    private static double[] bandWeights(
        Measurements statistics, Definition definition, WorkArea space) {
      double inaudible =
          space.purpose == WorkArea.Purpose.WARMING_UP
              ? INAUDIBLE_WARM_UP_WEIGHT
              : INAUDIBLE_WEIGHT;
      double[] power = statistics.get(Keys.POWER);
      boolean[] audible = statistics.audible();
      double[] weights = new double[power.length];
      for (int band = 0; band < weights.length; band++) {
        double fade =
            Math.min(1, power[band] / (FAINT_POWER * Vectors.peak(power) + WorkArea.TINY));
        boolean steady = statistics.isMeaningless(definition, band);
        weights[band] = fade * fade * (steady ? MEANINGLESS_WEIGHT : audible[band] ? 1 : inaudible);
      }
      return weights;
    }

    void compare() {
      error = 0;
      loss = 0;
      for (int i : imposed) {
        double gap = values[i] - target[i];
        error += shares[i] * gap * gap;
        loss += weights[i] * gap * gap;
        derivatives[i] = 2 * weights[i] * gap;
      }
      loss = Math.max(0, loss - tolerated);
    }
  }
}
