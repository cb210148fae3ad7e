package org.texturelab.statistics.internal.papers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Fft;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.Pool;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * C2: the mean of conj(a²/|a|) · b / (σa σb), for the analytic signals a and b of neighbouring
 * octaves of one envelope. Doubling a's phase brings it to b's rate. The imaginary part tells
 * sudden onsets from sudden offsets.
 */
public final class PhaseCorrelation implements ByOctave {
  /** A solver takes this many points for each bin in the width of the faster octave. */
  private static final double OVERSAMPLING = 1.6;

  @Override
  public String key() {
    return "c2";
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    double[] centres = ModulationBank.octaves(settings).centres();
    return List.of(
        ValueAxis.of("rate_hz", Arrays.copyOf(centres, centres.length - 1)),
        ValueAxis.of("imaginary", 0, 1));
  }

  @Override
  public int octaveStride() {
    return 2;
  }

  /** The σ are those of real parts, so the magnitude can reach 2. */
  @Override
  public void constrain(double[] values, Measurements all) {
    for (int i = 0; i < values.length; i += 2) {
      double excess = Math.max(1, StrictMath.hypot(values[i], values[i + 1]) / 2);
      values[i] /= excess;
      values[i + 1] /= excess;
    }
  }

  @Override
  public double[] pool(Pool pool) {
    int pairs = ModulationBank.octaves(pool.settings()).size() - 1;
    return pool.each(
        this,
        i ->
            pool.correlation(
                part -> part.value(this, i),
                part -> part.octavePower(i / 2 % pairs, i / 2 / pairs),
                part -> part.octavePower(i / 2 % pairs + 1, i / 2 / pairs)));
  }

  @Override
  public Meter meter(WorkArea space) {
    List<Filtered> octaves = Filtered.by(ModulationBank.octaves(space.grid.settings()), space);
    List<Pair> pairs =
        IntStream.range(1, octaves.size())
            .mapToObj(i -> new Pair(space, octaves.get(i - 1), octaves.get(i)))
            .toList();
    return new Meter() {
      @Override
      public void measure(int band, double[] values) {
        for (Filtered octave : octaves) {
          octave.prepare(band);
        }
        for (int i = 0; i < pairs.size(); i++) {
          pairs.get(i).measure(band, values, 2 * (band * pairs.size() + i));
        }
      }

      @Override
      public void differentiate(int band, double[] values, double[] derivatives) {
        for (int i = 0; i < pairs.size(); i++) {
          pairs.get(i).differentiate(band, values, derivatives, 2 * (band * pairs.size() + i));
        }
      }
    };
  }

  /**
   * Two neighbouring octaves. They are narrow, so a solver takes them at a fraction of the rate.
   */
  private static final class Pair {
    private final WorkArea space;
    private final Filtered slow;
    private final Filtered fast;
    private final int size;
    private final double[] window;
    private final double[][] slowSignals;
    private final double[][] fastSignals;

    Pair(WorkArea space, Filtered slow, Filtered fast) {
      this.space = space;
      this.slow = slow;
      this.fast = fast;
      int reduced = Fft.powerOfTwo((int) Math.ceil(OVERSAMPLING * fast.filter().width()));
      size = space.solving ? Math.min(reduced, space.frames) : space.frames;
      window =
          space.solving
              ? DoubleStream.generate(() -> 1.0 / size).limit(size).toArray()
              : space.window;
      slowSignals = space.perBand(band -> 2 * size);
      fastSignals = space.perBand(band -> 2 * size);
    }

    void measure(int band, double[] values, int at) {
      double[] a = analytic(band, slow.filter(), slowSignals[band]);
      double[] b = analytic(band, fast.filter(), fastSignals[band]);
      double sumRe = 0;
      double sumIm = 0;
      for (int t = 0; t < size; t++) {
        double re = a[2 * t];
        double im = a[2 * t + 1];
        double weight = window[t] / Math.sqrt(re * re + im * im + WorkArea.TINY);
        double doubledRe = weight * (re * re - im * im);
        double doubledIm = weight * 2 * re * im;
        sumRe += doubledRe * b[2 * t] + doubledIm * b[2 * t + 1];
        sumIm += doubledRe * b[2 * t + 1] - doubledIm * b[2 * t];
      }
      values[at] = sumRe / norm(band);
      values[at + 1] = sumIm / norm(band);
    }

    void differentiate(int band, double[] values, double[] derivatives, int at) {
      double byRe = derivatives[at] / norm(band);
      double byIm = derivatives[at + 1] / norm(band);
      double[] a = slowSignals[band];
      double[] b = fastSignals[band];
      // With u = a/|a| and λ = byRe + i·byIm, the slope of b is λ·|a|·u². That of a is
      // u·(Re m + 2i·Im m), where m = conj(λ·u²)·b. Each takes the place of its signal.
      for (int t = 0; t < size; t++) {
        double magnitude =
            Math.sqrt(a[2 * t] * a[2 * t] + a[2 * t + 1] * a[2 * t + 1] + WorkArea.TINY);
        double inverse = 1 / magnitude;
        double re = a[2 * t] * inverse;
        double im = a[2 * t + 1] * inverse;
        double turnedRe = byRe * (re * re - im * im) - byIm * 2 * re * im;
        double turnedIm = byIm * (re * re - im * im) + byRe * 2 * re * im;
        double along = turnedRe * b[2 * t] + turnedIm * b[2 * t + 1];
        double across = 2 * (turnedRe * b[2 * t + 1] - turnedIm * b[2 * t]);
        a[2 * t] = re * along - im * across;
        a[2 * t + 1] = im * along + re * across;
        b[2 * t] = magnitude * turnedRe;
        b[2 * t + 1] = magnitude * turnedIm;
      }
      addSlope(band, slow.filter(), a);
      addSlope(band, fast.filter(), b);
      double byLogNorm = -derivatives[at] * values[at] - derivatives[at + 1] * values[at + 1];
      slow.addPowerSlope(band, byLogNorm / (2 * slow.powers[band]));
      fast.addPowerSlope(band, byLogNorm / (2 * fast.powers[band]));
    }

    private double norm(int band) {
      return Math.sqrt(slow.powers[band] * fast.powers[band]);
    }

    private double[] analytic(int band, Filter filter, double[] signal) {
      double[] spectrum = space.spectra[band];
      Arrays.fill(signal, 0);
      for (int i = 0; i < filter.width(); i++) {
        int bin = filter.first() + i;
        int place = bin < size ? bin : bin % size;
        double gain = filter.multiplicity(i) * filter.gain(i);
        signal[2 * place] = gain * spectrum[2 * bin];
        signal[2 * place + 1] = gain * spectrum[2 * bin + 1];
      }
      Fft.complexBackward(signal, size);
      return signal;
    }

    private void addSlope(int band, Filter filter, double[] signalSlope) {
      double[] slope = space.spectrumSlopes[band];
      Fft.complexForward(signalSlope, size);
      double scale = 1.0 / size;
      for (int i = 0; i < filter.width(); i++) {
        int bin = filter.first() + i;
        int place = bin < size ? bin : bin % size;
        slope[2 * bin] += scale * filter.gain(i) * signalSlope[2 * place];
        slope[2 * bin + 1] += scale * filter.gain(i) * signalSlope[2 * place + 1];
      }
    }
  }
}
