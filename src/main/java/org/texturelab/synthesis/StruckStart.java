package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.spectrum.Spectrum;

/**
 * A start for struck tones: clicks and decaying sinusoids, drawn afresh. Gains on subbands would
 * raise a band's noise with its tone, and turn the tone itself to noise.
 *
 * <p>Descent can reshape a strike but cannot carry it through time, so the strikes are first moved
 * one at a time, and each move is kept if the statistics come closer.
 */
final class StruckStart {
  private static final int MOVES = 150;

  /** A mode is followed until it has fallen by this many nepers, which is 87 dB. */
  private static final int DEPTH = 10;

  private record Strike(Strikes.Kind kind, int time, double gain, long seed) {}

  private final Job job;
  private final Strikes strikes;
  private final SeededRandom random;
  private final int rate;
  private final int length;
  private final List<Strike> drawn = new ArrayList<>();
  private final double[] signal;

  /** The spectrum between the tones, as the shape of every click. */
  private final Spectrum floor;

  private final double floorPower;

  StruckStart(Job job, Strikes strikes, Spectrum fine) {
    this.job = job;
    this.strikes = strikes;
    random = job.random("strikes");
    rate = job.grid.settings().sampleRate();
    length = job.grid.length();
    floor = fine.floor();
    floorPower = Vectors.sum(floor.density()) * floor.resolution();
    signal =
        Vectors.scale(
            Noise.shaped(length, rate, floor::densityAt, random),
            Math.sqrt(floorPower * (1 - strikes.clickShare())));
  }

  /** Returns the spectrum of the start. */
  double[] draw(WaveformLoss loss) {
    drawStrikes();
    drawn.forEach(strike -> add(strike, 1));
    double best = loss.value(spectrum());
    int moves = Math.min(MOVES, job.effort / 2);
    for (int move = 0; move < moves; move++) {
      job.preparing((double) move / moves, "placing strikes");
      int index = random.nextInt(drawn.size());
      Strike old = drawn.get(index);
      Strike moved = moved(old);
      add(old, -1);
      add(moved, 1);
      double value = loss.value(spectrum());
      if (value < best) {
        best = value;
        drawn.set(index, moved);
      } else {
        add(moved, -1);
        add(old, 1);
      }
    }
    return spectrum();
  }

  /** Each kind gets its share of the strikes, as nearly as whole numbers allow. */
  private void drawStrikes() {
    double total =
        Vectors.sum(strikes.kinds().stream().mapToDouble(Strikes.Kind::perSecond).toArray());
    double seconds = job.grid.seconds();
    int count =
        job.beat
            .map(beat -> beat.countIn(seconds))
            .orElse((int) Math.max(1, Math.round(total * seconds)));
    int[] slots = Ranks.ascending(random.gaussians(count));
    double delay = random.uniform();
    int kind = 0;
    double passed = strikes.kinds().get(0).perSecond();
    for (int i = 0; i < count; i++) {
      while (passed < (i + 0.5) / count * total) {
        passed += strikes.kinds().get(++kind).perSecond();
      }
      double place = job.beat.isPresent() ? (slots[i] + delay) / count : random.uniform();
      drawn.add(
          new Strike(strikes.kinds().get(kind), (int) (place * length), gain(), random.nextLong()));
    }
  }

  private Strike moved(Strike old) {
    double choice = job.beat.isPresent() ? 1 : random.uniform();
    int time =
        choice < 0.5
            ? random.nextInt(length)
            : choice < 0.8
                ? Math.floorMod(old.time + (int) (0.1 * rate * random.gaussian()), length)
                : old.time;
    return new Strike(old.kind, time, time == old.time ? gain() : old.gain, random.nextLong());
  }

  private double gain() {
    return Exponential.of(strikes.spread() * random.gaussian());
  }

  private void add(Strike strike, int sign) {
    var own = new SeededRandom(strike.seed);
    int span = Math.max(4, (int) (DEPTH * strikes.clickSeconds() * rate));
    double[] click = Noise.shaped(Fft.powerOfTwo(span), rate, floor::densityAt, own);
    double energy = floorPower * strikes.clickShare() * job.grid.seconds() / drawn.size();
    double level = sign * strike.gain * Math.sqrt(2 * energy / strikes.clickSeconds());
    for (int t = 0; t < span; t++) {
      signal[(strike.time + t) % length] +=
          level * click[t] * Exponential.of(-t / (strikes.clickSeconds() * rate));
    }
    for (Strikes.Mode mode : strike.kind.modes()) {
      ring(strike.time, sign * strike.gain * mode.amplitude(), mode);
    }
  }

  /** A damped sine, by the recursion of a two-pole resonator. */
  private void ring(int start, double amplitude, Strikes.Mode mode) {
    double radius = StrictMath.exp(-1 / (mode.seconds() * rate));
    double angle = 2 * Math.PI * mode.hertz() / rate;
    double feedback = 2 * radius * StrictMath.cos(angle);
    double earlier = 0;
    double present = amplitude * radius * StrictMath.sin(angle);
    int at = start;
    for (int left = (int) (DEPTH * mode.seconds() * rate); left > 0; left--) {
      at = at + 1 == length ? 0 : at + 1;
      signal[at] += present;
      double next = feedback * present - radius * radius * earlier;
      earlier = present;
      present = next;
    }
  }

  private double[] spectrum() {
    return Equalizer.apply(job, job.grid.spectrum(signal));
  }
}
