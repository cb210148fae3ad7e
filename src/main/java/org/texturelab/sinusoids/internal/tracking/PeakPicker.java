package org.texturelab.sinusoids.internal.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;

/** Finds the sinusoids of a frame, by a parabola through each peak of its log spectrum. */
public final class PeakPicker {
  /** Beyond this many bins of the window, its side lobes are more than 90 dB down. */
  private static final double LEAKAGE_BINS = 24;

  /** How far a peak must rise above its neighbours' side lobes. */
  private static final double LEAKAGE_MARGIN = 1.5;

  /** The sound, with half a window more at each end. */
  private final double[] padded;

  private final int rate;
  private final int half;
  private final int size;
  private final double[] window;
  private final double floor;
  private final int maxPeaks;

  public PeakPicker(
      double[] samples, int rate, double windowSeconds, double thresholdDecibels, int maxPeaks) {
    this.rate = rate;
    half = Math.max(2, (int) Math.round(windowSeconds * rate / 2));
    // Padded to twice the window, the parabola errs by about 0.3% of a bin and 0.02 dB at most.
    size = Fft.powerOfTwo(4 * half);
    // Scaled so that a sinusoid's peak is its amplitude.
    window = Vectors.scale(Windows.hann(2 * half), 2.0 / half);
    floor = Vectors.peak(samples) * Decibels.toAmplitude(thresholdDecibels);
    padded = Continuation.around(samples, rate, half);
    this.maxPeaks = maxPeaks;
  }

  /** The width of one bin of the unpadded window, in hertz. */
  public double binHertz() {
    return rate / (2.0 * half);
  }

  /** The strongest peaks of the frame that is centred on this sample, from low to high. */
  public List<Peak> at(int centre) {
    double[] spectrum = spectrum(centre);
    var peaks = new ArrayList<Peak>();
    double below = power(spectrum, 0);
    peaks.add(new Peak(0, Math.sqrt(below), 0));
    double here = power(spectrum, 1);
    for (int bin = 1; bin < size / 2; bin++) {
      double above = power(spectrum, bin + 1);
      if (here > below && here >= above && here > floor * floor) {
        peaks.add(interpolated(spectrum, bin));
      }
      below = here;
      here = above;
    }
    return strongest(withoutSideLobes(peaks));
  }

  /** The frame's centre goes to index 0, so that phase is flat across a peak. */
  private double[] spectrum(int centre) {
    double[] data = new double[Fft.halfLength(size)];
    int end = Math.min(window.length, padded.length - centre);
    for (int i = 0; i < end; i++) {
      data[(i - half) & (size - 1)] = padded[centre + i] * window[i];
    }
    Fft.realForward(data, size);
    return data;
  }

  private Peak interpolated(double[] spectrum, int bin) {
    double top = power(spectrum, bin);
    // No main lobe falls this steeply. Beside a null, the parabola would overshoot without bound.
    double left = StrictMath.log(Math.max(power(spectrum, bin - 1) / top, 0.1));
    double right = StrictMath.log(Math.max(power(spectrum, bin + 1) / top, 0.1));
    double offset = left + right < 0 ? 0.5 * (left - right) / (left + right) : 0;
    double amplitude = Math.sqrt(top * StrictMath.exp(0.25 * (right - left) * offset));
    int other = offset < 0 ? bin - 1 : bin + 1;
    double share = Math.abs(offset);
    double real = (1 - share) * spectrum[2 * bin] + share * spectrum[2 * other];
    double imaginary = (1 - share) * spectrum[2 * bin + 1] + share * spectrum[2 * other + 1];
    return new Peak((bin + offset) * rate / size, amplitude, StrictMath.atan2(imaginary, real));
  }

  /** The first peak stands for the offset at 0 Hz, which leaks but is no partial. */
  private List<Peak> withoutSideLobes(List<Peak> peaks) {
    var kept = new ArrayList<Peak>();
    for (int i = 1; i < peaks.size(); i++) {
      double leakage = leakage(peaks, i, -1) + leakage(peaks, i, 1);
      if (peaks.get(i).amplitude() > LEAKAGE_MARGIN * leakage) {
        kept.add(peaks.get(i));
      }
    }
    return kept;
  }

  /** The most that the stronger peaks on one side can leak into this one. */
  private double leakage(List<Peak> peaks, int index, int step) {
    Peak peak = peaks.get(index);
    double sum = 0;
    for (int i = index + step; i >= 0 && i < peaks.size(); i += step) {
      Peak other = peaks.get(i);
      double bins = Math.max(2, Math.abs(other.frequency() - peak.frequency()) / binHertz());
      if (bins > LEAKAGE_BINS) {
        break;
      }
      if (other.amplitude() > peak.amplitude()) {
        sum += other.amplitude() / (Math.PI * bins * (bins * bins - 1)); // Hann's side lobes
      }
    }
    return sum;
  }

  private List<Peak> strongest(List<Peak> peaks) {
    if (peaks.size() <= maxPeaks) {
      return peaks;
    }
    var ranked = new ArrayList<>(peaks);
    ranked.sort(Comparator.comparingDouble(peak -> -peak.amplitude()));
    var kept = new ArrayList<>(ranked.subList(0, maxPeaks));
    kept.sort(Comparator.comparingDouble(Peak::frequency));
    return kept;
  }

  private static double power(double[] spectrum, int bin) {
    return spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
  }
}
