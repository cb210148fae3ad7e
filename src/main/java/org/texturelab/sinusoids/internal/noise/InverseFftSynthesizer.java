package org.texturelab.sinusoids.internal.noise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sinusoids.internal.tracking.Track;
import org.texturelab.sound.Sound;

/**
 * Renders partials and noise with one inverse FFT a frame (Goodwin 1996, sections 3.1 to 3.4).
 *
 * <p>Only the middle half of each frame is used, under a triangle: further out the motif's window
 * is too small to divide by. An instance renders once.
 */
public final class InverseFftSynthesizer {
  private static final double DEFAULT_FRAME_SECONDS = 0.02;

  /** The power of a noise in each of its bands, over time. */
  public interface BandPowers {
    /** The powers around a time, averaged over this many seconds to each side. */
    double[] around(double seconds, double reachSeconds);
  }

  /** Something that adds to the half spectrum of each frame in turn. */
  private interface Layer {
    void add(double[] half, int frame);
  }

  private final RenderSettings options;
  private final int sampleRate;
  private final int length;
  private final int size;
  private final int hop;

  /** The seconds of the source that pass from one frame to the next. */
  private final double sourceStep;

  /** The triangle over the motif's window, from the centre outwards: p[n] of eq. 14. */
  private final double[] taper;

  private final List<Layer> layers = new ArrayList<>();

  public InverseFftSynthesizer(RenderSettings options, int sourceRate, double sourceSeconds) {
    this.options = options;
    sampleRate = options.sampleRate.orElse(sourceRate);
    length = checkedLength(sourceSeconds, options.stretch, sampleRate);
    int usual = Fft.powerOfTwo((int) (DEFAULT_FRAME_SECONDS * sampleRate));
    size = options.frameSize.orElse(Math.max(RenderSettings.SHORTEST_FRAME, usual));
    hop = size / 4;
    sourceStep = hop / (sampleRate * options.stretch);
    taper = new double[hop + 1];
    Arrays.setAll(taper, n -> (1 - (double) n / hop) / Motif.window((double) n / size));
  }

  /**
   * Includes partials from an analysis of this hop and this many frames, unless the options forbid.
   */
  public void add(List<Track> partials, double hopSeconds, int frames) {
    if (options.partials) {
      layers.add(new Sines(partials, hopSeconds, frames));
    }
  }

  /** Includes a noise in bands between these edges in hertz, unless the options forbid. */
  public void add(double[] edges, BandPowers noise) {
    if (!options.noise) {
      return;
    }
    var bins = new BandBins(edges, size, sampleRate);
    var phases = new RandomPhases(size, hop, options.phaseCorrelation, options.seed);
    double gain = Decibels.toPower(options.noiseDecibels) / overlapGain();
    layers.add(
        (half, frame) -> {
          double[] powers = noise.around(frame * sourceStep, sourceStep);
          phases.addNext(half, bins.spread(Vectors.scale(powers, gain)));
        });
  }

  public Sound render() {
    double[] samples = new double[length];
    double[] work = new double[Fft.halfLength(size)];
    for (int frame = 0; (frame - 1) * hop < length; frame++) {
      CancelledException.throwIfInterrupted();
      Arrays.fill(work, 0);
      for (Layer layer : layers) {
        layer.add(work, frame);
      }
      Fft.realBackward(work, size);
      int centre = frame * hop;
      for (int n = Math.max(-hop, -centre); n < Math.min(hop, length - centre); n++) {
        samples[centre + n] += taper[Math.abs(n)] * work[n < 0 ? size + n : n];
      }
    }
    return Sound.of(samples, sampleRate);
  }

  /**
   * What overlap-add does to the power of noise: eq. 23. Its cross terms count only as far as
   * neighbouring frames are correlated, so with independent phases they vanish.
   */
  private double overlapGain() {
    double sum = 0;
    for (int n = 0; n < hop; n++) {
      double falling = taper[n];
      double rising = taper[hop - n];
      sum += falling * falling + rising * rising + 2 * options.phaseCorrelation * falling * rising;
    }
    return sum / hop;
  }

  private static int checkedLength(double sourceSeconds, double stretch, int sampleRate) {
    double seconds = sourceSeconds * stretch;
    double longest =
        Math.min(
            Math.max(Limits.MAX_OUTPUT_SECONDS, sourceSeconds),
            (double) Limits.MAX_SAMPLES / sampleRate);
    if (seconds > longest) {
      throw new TextureLabException(
          "The result would last "
              + Numbers.brief(seconds)
              + " s, and the limit is "
              + Numbers.brief(longest)
              + " s. Stretch less, or analyse an excerpt.");
    }
    return (int) Math.round(seconds * sampleRate);
  }

  /** A motif for each partial that sounds in a frame. */
  private final class Sines implements Layer {
    private final Deque<Track> waiting;
    private final List<InterpolatedPartial> sounding = new ArrayList<>();
    private final double hopSeconds;
    private final int lastFrame;

    /** The analysis frames that pass from one frame to the next. */
    private final double step;

    /** Phase must run this many times as far, to last longer or to turn faster. */
    private final double phaseScale;

    Sines(List<Track> partials, double hopSeconds, int frames) {
      waiting =
          partials.stream()
              .sorted(Comparator.comparingInt(Track::firstFrame))
              .collect(Collectors.toCollection(ArrayDeque::new));
      this.hopSeconds = hopSeconds;
      lastFrame = frames - 1;
      step = sourceStep / hopSeconds;
      phaseScale = options.stretch * StrictMath.pow(2, options.semitones / 12);
    }

    @Override
    public void add(double[] half, int frame) {
      double now = frame * step;
      // The last frame lies past the end. Fading towards it would dull the end of the sound.
      double held = Math.min(now, lastFrame);
      while (!waiting.isEmpty() && waiting.getFirst().firstFrame() - 1 < held) {
        sounding.add(new InterpolatedPartial(waiting.removeFirst(), hopSeconds));
      }
      sounding.removeIf(partial -> partial.lastFrame() + 1 <= held);
      for (InterpolatedPartial partial : sounding) {
        // The mean frequency over the hop makes neighbouring frames agree where they cross.
        double advance = partial.phase(now + step / 2) - partial.phase(now - step / 2);
        double bin = phaseScale * advance / (2 * Math.PI) * size / hop;
        if (bin > 0 && bin < size / 2.0) {
          double phase =
              partial.firstPhase() + phaseScale * (partial.phase(now) - partial.firstPhase());
          Motif.add(half, size, bin, partial.amplitude(held), phase);
        }
      }
    }
  }
}
