package org.texturelab.sound;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;

/** Sounds put end to end, with the fades and the silences that go between them. */
final class Splicing {
  private static final int MOST_NAMES = 3;

  private Splicing() {}

  static Sound faded(Sound sound, double seconds) {
    Require.between(
        "A fade at each end of " + sound.name() + ", in seconds,", seconds, 0, sound.seconds() / 2);
    int ramp = (int) Math.min(Math.round(seconds * sound.sampleRate()), sound.length() / 2);
    double[] window = Windows.hann(2 * ramp);
    double[][] channels = Vectors.copy(sound.channels());
    for (double[] channel : channels) {
      for (int i = 0; i < ramp; i++) {
        channel[i] *= window[i];
        channel[channel.length - 1 - i] *= window[i];
      }
    }
    return sound.holding(channels);
  }

  static Sound silence(double seconds, int sampleRate) {
    Require.between("A silence in seconds", seconds, 0, Limits.MAX_LOAD_SECONDS);
    return new Sound("silence", sampleRate, zeros(1, Math.round(seconds * sampleRate), sampleRate));
  }

  static Sound join(Sound... parts) {
    if (parts.length == 0) {
      throw new TextureLabException("Give at least one sound to join.");
    }
    Sound widest = parts[0];
    long length = 0;
    for (Sound part : parts) {
      widest = part.channelCount() > widest.channelCount() ? part : widest;
      length += part.length();
    }
    for (Sound part : parts) {
      requireJoinable("join", widest, part);
    }
    double[][] channels = zeros(widest.channelCount(), length, widest.sampleRate());
    int start = 0;
    for (Sound part : parts) {
      for (int c = 0; c < channels.length; c++) {
        double[] source = part.channels()[part.channelCount() == 1 ? 0 : c];
        System.arraycopy(source, 0, channels[c], start, source.length);
      }
      start += part.length();
    }
    return new Sound(name(parts), widest.sampleRate(), channels);
  }

  static Sound mix(Sound first, Sound second, double seconds) {
    Require.between(
        "The time of the added sound, in seconds,", seconds, 0, Limits.MAX_LOAD_SECONDS);
    boolean wider = second.channelCount() > first.channelCount();
    requireJoinable("add", wider ? second : first, wider ? first : second);
    long start = Math.round(seconds * first.sampleRate());
    double[][] channels =
        zeros(
            (wider ? second : first).channelCount(),
            Math.max(first.length(), start + second.length()),
            first.sampleRate());
    for (int c = 0; c < channels.length; c++) {
      System.arraycopy(
          second.channels()[c % second.channelCount()],
          0,
          channels[c],
          (int) start,
          second.length());
      Vectors.addScaled(channels[c], 1, first.channels()[c % first.channelCount()]);
    }
    return new Sound(first.name() + " + " + second.name(), first.sampleRate(), channels);
  }

  private static void requireJoinable(String action, Sound widest, Sound part) {
    String refusal = "Cannot " + action + " (" + widest + ") and (" + part + "). Give them one ";
    if (part.sampleRate() != widest.sampleRate()) {
      throw new TextureLabException(
          refusal + "sample rate: call resample(" + widest.sampleRate() + ") on the latter.");
    }
    if (part.channelCount() != 1 && part.channelCount() != widest.channelCount()) {
      throw new TextureLabException(refusal + "number of channels, or call mono() on either.");
    }
  }

  private static double[][] zeros(int channels, long length, int sampleRate) {
    if (length * channels > Limits.samplesAtOnce()) {
      throw new TextureLabException(
          "A sound of "
              + Numbers.brief((double) length / sampleRate)
              + " s would pass the limit of "
              + Limits.samplesAtOnce()
              + " samples. Make it in shorter parts.");
    }
    return new double[channels][(int) length];
  }

  private static String name(Sound[] parts) {
    return parts.length > MOST_NAMES
        ? parts[0].name() + " and " + (parts.length - 1) + " more"
        : Arrays.stream(parts).map(Sound::name).collect(Collectors.joining(", "));
  }
}
