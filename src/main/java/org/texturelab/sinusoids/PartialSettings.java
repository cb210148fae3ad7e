package org.texturelab.sinusoids;

import org.texturelab.runtime.Require;

/**
 * How a sound is taken apart into {@link Partials}.
 *
 * @param windowSeconds the length of the Hann window; steady sinusoids 3 / windowSeconds hertz
 *     apart are told apart
 * @param hopSeconds the time between frames, which is rounded to whole samples
 * @param maxPartials the most partials in one frame; the strongest are kept
 * @param thresholdDecibels the weakest amplitude that counts, against the sound's largest sample
 * @param shortestSeconds the least duration of a partial; shorter ones stay in the residual
 */
public record PartialSettings(
    double windowSeconds,
    double hopSeconds,
    int maxPartials,
    double thresholdDecibels,
    double shortestSeconds) {

  /** Refuses a value that is out of range. */
  public PartialSettings {
    Require.between("The window, in seconds,", windowSeconds, 0.002, 1);
    Require.between("The hop, in seconds,", hopSeconds, 0.0005, 1);
    Require.between("The number of partials in a frame", maxPartials, 1, 2000);
    Require.between("The threshold, in dB against the sound's peak,", thresholdDecibels, -200, 0);
    Require.between("The shortest partial, in seconds,", shortestSeconds, 0, 60);
  }

  /** A 40 ms window every 5 ms, and up to 150 partials above −90 dB that last 20 ms or more. */
  public static PartialSettings standard() {
    return new PartialSettings(0.04, 0.005, 150, -90, 0.02);
  }

  /** With a window of this many seconds: longer for low or close notes, shorter for quick ones. */
  public PartialSettings withWindow(double seconds) {
    return new PartialSettings(
        seconds, hopSeconds, maxPartials, thresholdDecibels, shortestSeconds);
  }

  /** With this many seconds between frames. */
  public PartialSettings withHop(double seconds) {
    return new PartialSettings(
        windowSeconds, seconds, maxPartials, thresholdDecibels, shortestSeconds);
  }

  /** With at most this many partials in a frame. */
  public PartialSettings withMaxPartials(int count) {
    return new PartialSettings(
        windowSeconds, hopSeconds, count, thresholdDecibels, shortestSeconds);
  }

  /** Without peaks below this level, in dB against the sound's largest sample, such as −60. */
  public PartialSettings withThreshold(double decibels) {
    return new PartialSettings(windowSeconds, hopSeconds, maxPartials, decibels, shortestSeconds);
  }

  /** Without partials that last less than this many seconds. */
  public PartialSettings withShortest(double seconds) {
    return new PartialSettings(windowSeconds, hopSeconds, maxPartials, thresholdDecibels, seconds);
  }
}
