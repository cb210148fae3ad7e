package org.texturelab.synthesis.internal.events;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.PowerTable;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.internal.engine.StatisticsLoss;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * The band envelopes of some events, worked out from their model at a fraction of the cost of an
 * evaluation. The powers of events simply add. What that leaves out, such as beats and the
 * fluctuation of noise, is taken from a real rendering now and then.
 */
final class EventSketch {

  private static final Set<Statistic> SKETCHED =
      Set.of(
          Statistic.MEAN,
          Statistic.VARIANCE,
          Statistic.SKEW,
          Statistic.C,
          Statistic.MODULATION,
          Statistic.C1,
          Statistic.C2,
          Statistic.CHANNEL_CORRELATION);

  /** A rendering may have this many times the power of the sketch in a frame, and no more. */
  private static final double MOST_DETAIL = 8;

  /** The weight of the squared log of a band's power over the target's. */
  private static final double POWER_WEIGHT = 0.02;

  private static final double TINY = 1e-30;

  private final Grid grid;
  private final Workers workers;
  private final Detector detector;
  private final PowerTable compress;
  private final WorkArea space;
  private final StatisticsLoss loss;
  private final double[] wanted;
  private final boolean[] audible;

  /** By band of noise: the share of its power in each cochlear band. */
  private final double[][] noiseShares;

  // By band and frame: the power of the model, and a rendering's over it.
  private final double[][] powers;
  private final double[][] detail;
  private final double[][] envelopes;

  /** By band: the spectrum of its filter's ringing, which reaches far into a silence. */
  private final double[][] ringing;

  private final double[] gaps;
  private final double[] row;

  /** The background alone. */
  EventSketch(Problem problem, EventRenderer renderer, Detector detector, Workers workers) {
    grid = problem.grid();
    this.workers = workers;
    this.detector = detector;
    compress = new PowerTable(grid.settings().compression() / 2);
    space = problem.workArea(new double[0], WorkArea.Purpose.SKETCHING);
    loss = problem.loss(SKETCHED, space);
    wanted = problem.statistics().values(Statistic.POWER);
    audible = problem.statistics().audible();
    noiseShares = Arrays.stream(renderer.noise()).map(this::bandPowers).toArray(double[][]::new);
    double[] background = bandPowers(renderer.background());
    powers = space.perBand(band -> grid.frames());
    detail = space.perBand(band -> grid.frames());
    envelopes = space.perBand(band -> grid.frames() + 2);
    ringing = IntStream.range(0, powers.length).mapToObj(this::ringing).toArray(double[][]::new);
    for (int band = 0; band < powers.length; band++) {
      Arrays.fill(powers[band], background[band]);
    }
    gaps = new double[powers.length];
    row = new double[grid.frames()];
  }

  private static double[] spectrum(double[] signal) {
    return Vectors.scale(Fft.spectrum(signal), 1.0 / signal.length);
  }

  /** The power of a half-cosine filter's response falls as the fourth power of time. */
  private double[] ringing(int band) {
    double width = grid.filter(band).width() / (double) grid.frames();
    double[] response = new double[grid.frames()];
    for (int t = 0; t < response.length; t++) {
      double time = 2 * width * Math.min(t, response.length - t);
      response[t] = 1 / (1 + 2 * time * time * time * time);
    }
    return Fft.spectrum(Vectors.scale(response, 1 / Vectors.sum(response) / response.length));
  }

  /** A band's power as its filter spreads it in time, in the band's envelope array. */
  private double[] rung(int band) {
    double[] work = envelopes[band];
    System.arraycopy(powers[band], 0, work, 0, grid.frames());
    Fft.realForward(work, grid.frames());
    for (int i = 0; i < work.length; i++) {
      work[i] *= ringing[band][i & ~1];
    }
    Fft.realBackward(work, grid.frames());
    return work;
  }

  private double[] bandPowers(double[] signal) {
    return grid.bandPowers(spectrum(signal));
  }

  /** Adds an event, or with a sign of −1 takes it away. */
  void add(Event event, int sign) {
    for (int noise = 0; noise < event.kind().noise().size(); noise++) {
      Arrays.fill(row, 0);
      event.follow(
          event.kind().noise().get(noise),
          row.length,
          grid.frameRate(),
          (at, power, pitch) -> row[at] += power);
      for (int band = 0; band < powers.length; band++) {
        if (noiseShares[noise][band] > TINY) {
          Vectors.addScaled(powers[band], sign * noiseShares[noise][band], row);
        }
      }
    }
    for (Events.Partial partial : event.kind().partials()) {
      int[] lowest = {0};
      event.follow(
          partial.level(),
          row.length,
          grid.frameRate(),
          (at, power, pitch) ->
              lowest[0] = addTone(at, sign * power, partial.hertz() * pitch, lowest[0]));
    }
  }

  /** Returns the lowest band that the tone is in, which it looks for from a guess. */
  private int addTone(int frame, double power, double hertz, int guess) {
    int bin = (int) Math.round(hertz * grid.seconds());
    int lowest = guess;
    while (lowest > 0 && bin < end(lowest - 1)) {
      lowest--;
    }
    while (lowest < powers.length - 1 && bin >= end(lowest)) {
      lowest++;
    }
    for (int band = lowest; band < powers.length && grid.filter(band).first() <= bin; band++) {
      double gain = bin < end(band) ? grid.filter(band).gain(bin - grid.filter(band).first()) : 0;
      powers[band][frame] += power * gain * gain;
    }
    return lowest;
  }

  private int end(int band) {
    return grid.filter(band).first() + grid.filter(band).width();
  }

  /** Takes the detail from a rendering of the events that the sketch now holds. */
  void refine(double[] rendering) {
    double[] spectrum = spectrum(rendering);
    double exponent = 2 / grid.settings().compression();
    workers.forEach(
        powers.length,
        band -> {
          double[] envelope = detector.envelope(band, grid.filter(band).slice(spectrum));
          double[] model = rung(band);
          for (int t = 0; t < envelope.length; t++) {
            double power = Exponential.of(exponent * StrictMath.log(Math.max(TINY, envelope[t])));
            detail[band][t] = Math.min(MOST_DETAIL, power / (Math.abs(model[t]) + TINY));
          }
        });
  }

  /** How far it lies from the target, once each band has been brought to the target's power. */
  double loss() {
    workers.forEach(
        powers.length,
        band -> {
          double ratio = (wanted[band] + TINY) / (Math.abs(Vectors.mean(powers[band])) + TINY);
          gaps[band] = audible[band] ? StrictMath.log(ratio) : 0;
          double[] envelope = rung(band);
          for (int t = 0; t < grid.frames(); t++) {
            envelope[t] = compress.apply(ratio * Math.abs(envelope[t]) * detail[band][t] + TINY);
          }
          space.setEnvelope(band, envelope);
          loss.prepare(band);
        });
    return loss.value(workers) + POWER_WEIGHT * Vectors.dot(gaps, gaps) / gaps.length;
  }
}
