package org.texturelab.sound.internal.input;

import java.util.List;

/**
 * Something that a file holds besides its sound, such as timecode, markers, tags or a picture.
 *
 * @param name what to call it in a note
 * @param bytes all of it, with its head, as a file of its format holds it
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Extra(String name, Place place, byte[] bytes) {
  /** Where it can be written again. */
  public enum Place {
    WAV_BEFORE_SOUND,
    WAV_AFTER_SOUND,
    FLAC,
    NOWHERE
  }

  /** FLAC's type of block for tags. */
  public static final int VORBIS_COMMENT = 4;

  /** The tag in which FLAC holds WAV's mask of speakers, in hexadecimal. */
  public static final String SPEAKERS_TAG = "WAVEFORMATEXTENSIBLE_CHANNEL_MASK=0x";

  public static Extra unreadable(String name) {
    return new Extra(name, Place.NOWHERE, new byte[0]);
  }

  /** FLAC's own layout for a number of channels, or 0. */
  public static int usualSpeakers(int channels) {
    return channels <= 8
        ? List.of(0x4, 0x3, 0x7, 0x33, 0x607, 0x60F, 0x70F, 0x63F).get(channels - 1)
        : 0;
  }
}
