package org.texturelab.sound.internal.reading;

import java.lang.reflect.Field;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.FrameDecoder;
import javazoom.jl.decoder.Header;

/**
 * JLayer's decoder, with two faults corrected: a wrong band edge at 24 kHz, and a number of
 * channels that is fixed by the first frame. JLayer has no setting for either, so its private
 * fields are set. That touches only the objects of this decoder.
 */
final class Mp3Decoder extends Decoder {
  private static final Field BANDS = field("LayerIIIDecoder", "sfBandIndex");
  private static final Field LONG_EDGES = field("LayerIIIDecoder$SBI", "l");
  private static final Field CHANNELS = field("LayerIIIDecoder", "channels");
  private static final Field LAST_CHANNEL = field("LayerIIIDecoder", "last_channel");
  private static final Field RIGHT_FILTER = field("LayerIIIDecoder", "filter2");
  private static final Field SYNC_MODE = field("Header", "syncmode");

  /** What JLayer multiplies full scale by. */
  static final float FULL_SCALE = 32_700;

  /** The place of 24 kHz in JLayer's tables of scale factor bands. */
  private static final int AT_24_KHZ = 1;

  @Override
  protected FrameDecoder retrieveDecoder(Header header, Bitstream stream, int layer)
      throws DecoderException {
    FrameDecoder decoder = super.retrieveDecoder(header, stream, layer);
    int channels = header.mode() == Header.SINGLE_CHANNEL ? 1 : 2;
    try {
      var edges = (int[]) LONG_EDGES.get(((Object[]) BANDS.get(decoder))[AT_24_KHZ]);
      edges[18] = 332; // as in LAME and mpg123; JLayer has 330
      CHANNELS.setInt(decoder, channels);
      LAST_CHANNEL.setInt(decoder, channels - 1);
      if (channels == 2 && RIGHT_FILTER.get(decoder) == null) {
        RIGHT_FILTER.set(decoder, newRightFilter());
      }
      // Otherwise JLayer passes over frames whose number of channels differs from the first's.
      SYNC_MODE.setByte(header, (byte) 0);
    } catch (ReflectiveOperationException e) {
      throw otherVersion(e);
    }
    return decoder;
  }

  private static Object newRightFilter() throws ReflectiveOperationException {
    var constructor = RIGHT_FILTER.getType().getConstructor(int.class, float.class, float[].class);
    constructor.setAccessible(true);
    return constructor.newInstance(1, FULL_SCALE, null);
  }

  private static Field field(String type, String name) {
    try {
      Field field =
          Class.forName(Decoder.class.getPackageName() + "." + type).getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (ReflectiveOperationException e) {
      throw otherVersion(e);
    }
  }

  private static LinkageError otherVersion(ReflectiveOperationException cause) {
    return new LinkageError("Reading MP3 needs JLayer 1.0.1.4 on the class path.", cause);
  }
}
