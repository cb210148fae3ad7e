package org.texturelab.player;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;

/** A sound made fit for a browser, with a remark on each thing that this took. */
final class Track {
  private static final double MAX_SECONDS = 30;
  private static final int MIN_RATE = 8_000;
  private static final int MAX_RATE = 48_000;

  final Sound source;
  final Sound excerpt;
  final Sound playable;
  final double peak;
  final List<String> remarks;

  Track(Sound source) {
    var said = new ArrayList<String>();
    this.source = source;
    this.excerpt = source.seconds() > MAX_SECONDS ? source.excerpt(0, MAX_SECONDS) : source;
    if (excerpt.length() < source.length()) {
      String limit = Numbers.brief(MAX_SECONDS);
      double next = Math.min(MAX_SECONDS, source.seconds() - MAX_SECONDS);
      said.add(
          "Only the first "
              + limit
              + " s are here. For more, use sound.excerpt("
              + limit
              + ", "
              + Numbers.brief(Math.floor(1000 * next) / 1000)
              + "), or save the sound.");
    }
    Sound sound = excerpt;
    if (sound.channelCount() > 2) {
      said.add("Mixed down to mono for the player.");
      sound = sound.mono();
    }
    int rate = Math.max(MIN_RATE, Math.min(MAX_RATE, sound.sampleRate()));
    if (rate != sound.sampleRate()) {
      said.add("Resampled to " + rate + " Hz for the player.");
    }
    this.playable = sound.resample(rate);
    this.peak = playable.peak();
    this.remarks = List.copyOf(said);
  }

  /** A 16-bit WAV file at a gain in dB that does not clip. */
  byte[] wav(double gain) {
    // The hair's breadth keeps rounding from lifting a peak of exactly 1 over full scale.
    return (gain == 0 ? playable : playable.gain(Math.max(-600, gain - 1e-9)))
        .toWav(SampleFormat.PCM_16);
  }
}
