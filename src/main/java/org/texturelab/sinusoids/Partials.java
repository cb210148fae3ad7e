package org.texturelab.sinusoids;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Workers;
import org.texturelab.sinusoids.internal.tracking.Peak;
import org.texturelab.sinusoids.internal.tracking.PeakPicker;
import org.texturelab.sinusoids.internal.tracking.PhaseMatched;
import org.texturelab.sinusoids.internal.tracking.Track;
import org.texturelab.sinusoids.internal.tracking.Tracker;
import org.texturelab.sound.Sound;

/**
 * A sound as sinusoids whose frequency and amplitude change slowly, found at the sound's own sample
 * rate. Channels are mixed to one. Silence has no partials.
 */
public final class Partials {
  private static final int FRAMES_PER_BATCH = 256;

  private final Sound source;
  private final PartialSettings settings;
  private final int hop;
  private final List<Partial> list;
  private volatile @Nullable Sound sound;

  private Partials(Sound source, PartialSettings settings, int hop, List<Partial> list) {
    this.source = source;
    this.settings = settings;
    this.hop = hop;
    this.list = list;
  }

  /**
   * The sinusoids of a sound, each with its frequency in hertz, amplitude and phase over time:
   * peaks of short spectra, joined from frame to frame (Serra and Smith, 1990).
   *
   * <pre>{@code
   * Sound rest = Partials.of(flute).residual();
   * }</pre>
   */
  public static Partials of(Sound sound) {
    return of(sound, PartialSettings.standard());
  }

  /** The partials of a sound. */
  public static Partials of(Sound sound, PartialSettings settings) {
    Sound mono = sound.mono();
    int rate = mono.sampleRate();
    int hop = Math.max(1, (int) Math.round(settings.hopSeconds() * rate));
    int frames = frames(mono.length(), hop);
    var picker =
        new PeakPicker(
            mono.samples(),
            rate,
            settings.windowSeconds(),
            settings.thresholdDecibels(),
            settings.maxPartials());
    var tracker = new Tracker(picker.binHertz(), (double) hop / rate, settings.shortestSeconds());
    try (var workers = Workers.standard();
        var progress = Progress.start("Finding partials")) {
      for (int done = 0; done < frames; done += FRAMES_PER_BATCH) {
        int first = done;
        var batch =
            new ArrayList<>(
                Collections.nCopies(Math.min(FRAMES_PER_BATCH, frames - first), List.<Peak>of()));
        workers.forEach(batch.size(), i -> batch.set(i, picker.at((first + i) * hop)));
        batch.forEach(tracker::add);
        progress.update((double) (first + batch.size()) / frames, mono.name());
      }
    }
    return new Partials(mono, settings, hop, tracker.finish().stream().map(Partial::new).toList());
  }

  /** The name of the sound. */
  public String name() {
    return source.name();
  }

  /** The sound that was analysed, in one channel. */
  public Sound source() {
    return source;
  }

  /** The settings of the analysis. */
  public PartialSettings settings() {
    return settings;
  }

  /** The sound's sample rate, in hertz. */
  public int sampleRate() {
    return source.sampleRate();
  }

  /** The sound's length, in samples. */
  public int length() {
    return source.length();
  }

  /** The sound's duration, in seconds. */
  public double seconds() {
    return source.seconds();
  }

  /** The exact time between frames, in seconds: a whole number of samples. */
  public double hopSeconds() {
    return (double) hop / sampleRate();
  }

  /**
   * The number of frames. The first is centred on the first sample, the last on or after the last.
   */
  public int frames() {
    return frames(length(), hop);
  }

  private static int frames(int length, int hop) {
    return (length + hop - 2) / hop + 1;
  }

  /** The partials, by their first frame and then from low to high. */
  public List<Partial> list() {
    return list;
  }

  List<Track> tracks() {
    return list.stream().map(partial -> partial.track).toList();
  }

  /** The sum of the partials, in phase with the source. */
  public Sound sound() {
    Sound known = sound;
    if (known == null) {
      try (var workers = Workers.standard()) {
        double[] samples = PhaseMatched.render(tracks(), length(), hop, sampleRate(), workers);
        known = Sound.of(samples, sampleRate()).named(name() + ", partials");
      }
      sound = known;
    }
    return known;
  }

  /** What the partials leave: the source minus {@link #sound}. */
  public Sound residual() {
    return source.minus(sound()).named(name() + ", residual");
  }

  /** How far the residual lies below the source, in dB. It is 0 for silence. */
  public double snr() {
    return Decibels.ofAmplitude(source.rms()) - Decibels.ofAmplitude(residual().rms());
  }

  @Override
  public String toString() {
    return "Partials of " + name() + ": " + list.size() + " in " + Numbers.brief(seconds()) + " s";
  }
}
