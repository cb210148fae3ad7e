package org.texturelab.sound.internal.writing;

import java.util.List;

/**
 * A sound to write, which need not be in memory at once.
 *
 * @param length the number of frames in all the pieces
 * @param pieces each as {@code [channel][frame]}. They are gone through up to three times: for the
 *     peak, for FLAC's checksum, and to write them
 * @param loops whether to mark the whole as a loop
 */
public record Samples(
    int rate, int channels, long length, Iterable<double[][]> pieces, boolean loops) {
  /** A sound in one piece, which is not copied. */
  public static Samples of(int rate, double[][] channels, boolean loops) {
    return new Samples(
        rate, channels.length, channels[0].length, List.<double[][]>of(channels), loops);
  }
}
