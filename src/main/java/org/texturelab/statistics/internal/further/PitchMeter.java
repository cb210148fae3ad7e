package org.texturelab.statistics.internal.further;

import java.util.Arrays;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Lanes;
import org.texturelab.dsp.internal.fast.Rows;
import org.texturelab.statistics.internal.engine.Magnitudes;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.WorkArea;

/** Measures and differentiates {@link Pitch} in one of its ranges of frequency. */
final class PitchMeter implements Meter.Part {

  /** Correlations are about 0.01, and their fourth powers must not be subnormal floats. */
  private static final float GAIN = 100;

  /** Rounds the cusp that a fourth root has at zero. */
  private static final float FLOOR = 1e-8f;

  /** Each centre pools the pitches this many octaves to each side, under a triangle. */
  private static final double REACH = 1;

  /** A comb is the sum of this many cosines, which gives it teeth as narrow as a harmonic. */
  private static final int COMB = 3;

  /** The transform has this many rows for each bin, so that a comb's cosines stay in step. */
  private static final int PAD = 4;

  private final Magnitudes spectrogram;
  private final int frames;
  private final int first;
  private final float[] gains;

  /** Bins, and then lags: row n has n cycles in all the rows. */
  private final Rows rows;

  /** By pitch and lag. */
  private final float[][] weights;

  /** By sign, pitch and frame: the pooled fourth powers, and later the gradient by them. */
  private final float[][][] pooled;

  private final float[][] parts;
  private final float[][] combs;

  PitchMeter(WorkArea space, int range) {
    spectrogram = space.spectrogram(Magnitudes.LONG_SECONDS);
    frames = spectrogram.frames();
    first = range * Pitch.SIGNS * Pitch.PITCHES * Pitch.ORDERS;
    int bins = Pitch.RANGES.get(range);
    gains = new float[Math.min(bins, spectrogram.levels.length)];
    for (int bin = 1; bin < gains.length; bin++) {
      double fade = StrictMath.sin(Math.PI * Math.min(0.5, 1 - (double) bin / bins));
      gains[bin] = (float) (GAIN * fade / Math.sqrt(bins));
    }
    rows = new Rows(PAD * bins, frames);
    double span = rows.re.length * Pitch.binHertz(space.grid.settings());
    weights = new float[Pitch.PITCHES][];
    Arrays.setAll(weights, pitch -> weights(span / Pitch.hertz(pitch), rows.re.length / 2));
    pooled = new float[Pitch.SIGNS][Pitch.PITCHES][frames];
    parts = new float[Pitch.SIGNS][frames];
    combs = new float[rows.re.length / 2][frames];
    spectrogram.add(this::addGradient);
  }

  private static float[] weights(double centre, int lags) {
    double[] shares = new double[lags];
    for (int lag = 1; lag < lags; lag++) {
      shares[lag] =
          Math.max(0, 1 - Math.abs(StrictMath.log(lag / centre) / StrictMath.log(2)) / REACH);
    }
    double sum = Vectors.sum(shares) + WorkArea.TINY;
    float[] weights = new float[lags];
    for (int lag = 1; lag < lags; lag++) {
      weights[lag] = (float) (shares[lag] / sum);
    }
    return weights;
  }

  private int index(int sign, int pitch) {
    return first + (sign * Pitch.PITCHES + pitch) * Pitch.ORDERS;
  }

  @Override
  public void measure(double[] values) {
    rows.clear();
    for (int bin = 1; bin < gains.length; bin++) {
      spectrogram.centred(bin, gains[bin], rows.re[bin]);
    }
    rows.forward();
    for (float[][] byPitch : pooled) {
      Arrays.stream(byPitch).forEach(row -> Arrays.fill(row, FLOOR));
    }
    for (int lag = 1; lag < combs.length; lag++) {
      Arrays.fill(combs[lag], 0);
      for (int m = 1; m <= COMB && m * lag < combs.length; m++) {
        Lanes.add(combs[lag], rows.re[m * lag], frames);
      }
      fourthPowers(combs[lag], parts[0], parts[1]);
      for (int pitch = 0; pitch < Pitch.PITCHES; pitch++) {
        for (int sign = 0; sign < Pitch.SIGNS && weights[pitch][lag] > 0; sign++) {
          Lanes.addScaled(pooled[sign][pitch], weights[pitch][lag], parts[sign], frames);
        }
      }
    }
    for (int sign = 0; sign < Pitch.SIGNS; sign++) {
      for (int pitch = 0; pitch < Pitch.PITCHES; pitch++) {
        fourthRoots(pooled[sign][pitch], parts[0]);
        values[index(sign, pitch)] = Lanes.sum(parts[0]) / frames / GAIN;
        values[index(sign, pitch) + 1] =
            Math.sqrt(Math.sqrt(Lanes.sum(pooled[sign][pitch]) / frames)) / GAIN;
      }
    }
  }

  /** Of the positive part and of the negative part. */
  private static void fourthPowers(float[] x, float[] positive, float[] negative) {
    for (int t = 0; t < x.length; t++) {
      float square = x[t] * x[t];
      float signed = x[t] * Math.abs(x[t]);
      positive[t] = 0.5f * square * (square + signed);
      negative[t] = 0.5f * square * (square - signed);
    }
  }

  private static void fourthRoots(float[] x, float[] roots) {
    for (int t = 0; t < x.length; t++) {
      roots[t] = (float) Math.sqrt((float) Math.sqrt(x[t]));
    }
  }

  /** The quarter from a fourth root and the four from a fourth power cancel. */
  @Override
  public void differentiate(double[] values, double[] derivatives) {
    for (int sign = 0; sign < Pitch.SIGNS; sign++) {
      for (int pitch = 0; pitch < Pitch.PITCHES; pitch++) {
        int at = index(sign, pitch);
        double norm = GAIN * values[at + 1];
        float[] row = pooled[sign][pitch];
        fourthRoots(row, parts[0]);
        Lanes.divide(parts[0], row, frames);
        Lanes.scale(row, (float) (derivatives[at] / GAIN / frames), row, frames);
        Lanes.add(
            row, (float) (derivatives[at + 1] / GAIN / frames / (norm * norm * norm)), frames);
      }
    }
    rows.clear();
    for (int lag = 1; lag < combs.length; lag++) {
      for (int sign = 0; sign < Pitch.SIGNS; sign++) {
        Arrays.fill(parts[sign], 0);
        for (int pitch = 0; pitch < Pitch.PITCHES; pitch++) {
          if (weights[pitch][lag] > 0) {
            Lanes.addScaled(parts[sign], weights[pitch][lag], pooled[sign][pitch], frames);
          }
        }
      }
      toGradients(combs[lag], parts[0], parts[1]);
      for (int m = 1; m <= COMB && m * lag < combs.length; m++) {
        Lanes.add(rows.re[m * lag], combs[lag], frames);
      }
    }
    rows.backward();
    spectrogram.gradientIsReady();
  }

  /** In place: cubes, times one factor where they are positive and another where negative. */
  private static void toGradients(float[] x, float[] positive, float[] negative) {
    for (int t = 0; t < x.length; t++) {
      float size = Math.abs(x[t]);
      x[t] = 0.5f * x[t] * x[t] * (positive[t] * (x[t] + size) + negative[t] * (x[t] - size));
    }
  }

  private void addGradient(int bin, float[] gradient) {
    if (bin < gains.length) {
      Magnitudes.addCentred(gradient, gains[bin], rows.re[bin]);
    }
  }
}
