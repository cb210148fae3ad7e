package org.texturelab.synthesis.internal.events;

import java.util.List;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Require;
import org.texturelab.spectrum.Spectrum;

/**
 * A sound as separate events on a steady background: what synthesis starts from where descent could
 * not make them out of noise. It holds averages for each kind of event, and no time of any.
 *
 * @param kinds the kinds of event
 * @param background the spectrum of the noise between them, in a sound at the model's RMS
 */
public record Events(List<Kind> kinds, Spectrum background) {

  static final int MOST = 256;

  /**
   * One kind of event. A strike has fixed partials and a click, a call has partials that glide, and
   * a burst has only noise.
   *
   * @param perSecond how often it comes
   * @param spread how much one differs from the next
   * @param glide the pitch of all its partials, in octaves above their frequencies
   * @param partials its tones
   * @param noise the level of its noise in each of the {@link NoiseBands}, from the lowest
   */
  public record Kind(
      double perSecond, Spread spread, Curve glide, List<Partial> partials, List<Curve> noise) {
    /** Checks the numbers, and copies the lists. */
    public Kind {
      Require.between("The events a second", perSecond, 0, 1000);
      Require.between("The number of partials", partials.size(), 0, MOST);
      Require.between("The number of bands of noise", noise.size(), 0, NoiseBands.COUNT);
      glide.values().forEach(value -> Require.between("A glide in octaves", value, -10, 10));
      partials = List.copyOf(partials);
      noise = List.copyOf(noise);
    }

    /** Whether its partials have the same frequencies all the time. */
    boolean isFixed() {
      return spread.octaves == 0 && glide.values().stream().allMatch(value -> value == 0);
    }
  }

  /** A tone of an event. */
  public record Partial(double hertz, Curve level) {
    /** Checks the frequency. */
    public Partial {
      Require.between("A partial's frequency in Hz", hertz, 0, Limits.MAX_SAMPLE_RATE);
    }
  }

  /**
   * Standard deviations among the events of a kind.
   *
   * @param gain of the natural log of the amplitude
   * @param octaves of the pitch
   * @param stretch of the natural log of the length
   */
  public record Spread(double gain, double octaves, double stretch) {
    /** Checks all three. */
    public Spread {
      Require.between("The spread of an event's gain", gain, 0, 10);
      Require.between("The spread of an event's pitch", octaves, 0, 10);
      Require.between("The spread of an event's length", stretch, 0, 10);
    }
  }

  /** Checks and copies the kinds. */
  public Events {
    Require.between("The number of kinds of event", kinds.size(), 1, MOST);
    kinds = List.copyOf(kinds);
  }

  /** The glide of a kind whose pitch stays. */
  public static Curve noGlide() {
    return Curve.of(1, time -> 0);
  }

  /** How often events of any kind come. */
  public double perSecond() {
    return Vectors.sum(kinds.stream().mapToDouble(Kind::perSecond).toArray());
  }

  /** The kind at a place from 0 to 1, when each takes up its share of the events. */
  Kind kindAt(double place) {
    int kind = 0;
    double left = place * perSecond();
    while (kind < kinds.size() - 1 && left > kinds.get(kind).perSecond()) {
      left -= kinds.get(kind++).perSecond();
    }
    return kinds.get(kind);
  }
}
