package org.texturelab.synthesis.internal.strikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * Strikes as sound: a click each, and sinusoids that jump and decay. Gains on subbands would raise
 * a band's noise with its tone, and turn the tone itself to noise.
 */
final class StrikeRenderer {
  /** A decay is followed for this many nepers, which is 87 dB. */
  private static final int DEPTH = 10;

  private final StrikeModel strikes;
  private final SeededRandom random;
  private final int rate;
  private final int length;

  /** The spectrum between the tones, as the shape of all noise. */
  private final Spectrum floor;

  private final double floorPower;

  StrikeRenderer(Problem problem, StrikeModel strikes, Spectrum fine) {
    this.strikes = strikes;
    random = problem.random("clicks");
    rate = problem.grid().settings().sampleRate();
    length = problem.grid().length();
    floor = fine.floor();
    floorPower = Vectors.sum(floor.density()) * floor.resolution();
  }

  /** The noise that is there between strikes. */
  double[] background() {
    return Vectors.scale(
        Noise.shaped(length, rate, floor::densityAt, random),
        Math.sqrt(floorPower * (1 - strikes.clickShare())));
  }

  /** The loop that holds these strikes and nothing else. */
  double[] render(List<Strike> drawn) {
    double[] signal = new double[length];
    var powers = new TreeMap<Double, List<Runnable>>();
    double[] power = new double[length];
    for (Strike strike : drawn) {
      CancelledException.throwIfInterrupted();
      int start = (int) (strike.time() * length) % length;
      double gain = Exponential.of(strike.logGain());
      addClick(signal, start, gain);
      for (StrikeModel.Mode mode : strikes.kinds().get(strike.kind()).modes()) {
        powers
            .computeIfAbsent(mode.hertz(), hertz -> new ArrayList<>())
            .add(() -> addDecay(power, start, gain * mode.amplitude(), mode.seconds()));
      }
    }
    // The powers of one tone's strikes add, so that no strike cancels the one before by chance.
    powers.forEach(
        (hertz, decays) -> {
          CancelledException.throwIfInterrupted();
          Arrays.fill(power, 0);
          decays.forEach(Runnable::run);
          addTone(signal, hertz, power);
        });
    return signal;
  }

  private void addClick(double[] signal, int start, double gain) {
    double samples = strikes.clickSeconds() * rate;
    int span = Math.max(4, (int) (DEPTH * samples));
    double[] noise = Noise.shaped(Fft.powerOfTwo(span), rate, floor::densityAt, random);
    double energy = floorPower * strikes.clickShare() / Math.max(strikes.perSecond(), 1e-3);
    double level = gain * Math.sqrt(2 * energy / strikes.clickSeconds());
    for (int t = 0; t < span; t++) {
      signal[(start + t) % length] += level * noise[t] * Exponential.of(-t / samples);
    }
  }

  private void addDecay(double[] power, int start, double amplitude, double seconds) {
    double factor = StrictMath.exp(-2 / (seconds * rate));
    double present = amplitude * amplitude;
    int at = start;
    for (int left = (int) (DEPTH * seconds * rate); left > 0; left--) {
      power[at] += present;
      present *= factor;
      at = at + 1 == length ? 0 : at + 1;
    }
  }

  /** A sinusoid with a whole number of periods in the loop, by turning a phasor. */
  private void addTone(double[] signal, double hertz, double[] power) {
    double angle = 2 * Math.PI * Math.round(hertz * length / rate) / length;
    double turnRe = StrictMath.cos(angle);
    double turnIm = StrictMath.sin(angle);
    double phase = 2 * Math.PI * random.uniform();
    double re = StrictMath.cos(phase);
    double im = StrictMath.sin(phase);
    for (int t = 0; t < length; t++) {
      signal[t] += Math.sqrt(power[t]) * re;
      double next = re * turnRe - im * turnIm;
      im = re * turnIm + im * turnRe;
      re = next;
    }
  }
}
