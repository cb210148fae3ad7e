package org.texturelab.sound.internal.writing;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.texturelab.sound.internal.input.Extra;

/**
 * A sound to write, which need not be in memory at once.
 *
 * @param length the number of frames in all the pieces
 * @param pieces each as {@code [channel][frame]}. They are gone through up to three times: for the
 *     peak, for FLAC's checksum, and to write them
 * @param loops whether to mark the whole as a loop
 * @param speakers WAV's mask of the speakers that the channels feed.
 * @param extras of the format that is written
 */
public record Samples(
    int rate,
    int channels,
    long length,
    Iterable<double[][]> pieces,
    boolean loops,
    int speakers,
    List<Extra> extras) {
  /** Whether the number of channels alone would not tell the speakers. */
  boolean hasOwnSpeakers() {
    return Integer.bitCount(speakers) == channels && speakers != Extra.usualSpeakers(channels);
  }

  byte[] extras(Extra.Place place) {
    var bytes = new ByteArrayOutputStream();
    extras.stream()
        .filter(extra -> extra.place() == place)
        .forEach(extra -> bytes.writeBytes(extra.bytes()));
    return bytes.toByteArray();
  }
}
