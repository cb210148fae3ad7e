package org.texturelab.sound;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Writes plain RIFF WAV, which every reader and browser takes. */
final class WavWriter {
  private static final short PCM = 1;
  private static final short IEEE_FLOAT = 3;
  private static final long MAX_DATA_BYTES = 0xFFFFFFFFL - 64;

  private WavWriter() {}

  static void save(Sound sound, Path path, SampleFormat format) {
    if (Set.of("mp3", "ogg", "flac", "aif", "aiff", "m4a", "opus")
        .contains(UserFiles.extension(path))) {
      throw new TextureLabException(
          "Cannot write " + path + ": sounds are saved as WAV. End the name in .wav.");
    }
    AtomicFile.write(path, out -> write(sound, format, out));
  }

  static byte[] bytes(Sound sound, SampleFormat format) {
    var out = new ByteArrayOutputStream();
    try {
      write(sound, format, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void write(Sound sound, SampleFormat format, OutputStream out) throws IOException {
    int frameBytes = sound.channelCount() * format.bytes;
    long dataBytes = (long) sound.length() * frameBytes;
    if (dataBytes > MAX_DATA_BYTES || frameBytes > 0xFFFF) {
      throw new TextureLabException(sound + " is more than a WAV file can hold. Save an excerpt.");
    }
    out.write(header(sound, format, dataBytes));
    double fullScale = 1 << (8 * format.bytes - 1);
    double scale = format == SampleFormat.FLOAT_32 ? 1 : fullScale * headroom(sound);
    byte[] frame = new byte[frameBytes];
    for (int i = 0; i < sound.length(); i++) {
      int at = 0;
      for (double[] channel : sound.channels()) {
        int bits =
            format == SampleFormat.FLOAT_32
                ? Float.floatToIntBits((float) channel[i])
                : (int) Math.min(Math.rint(channel[i] * scale), fullScale - 1);
        for (int b = 0; b < format.bytes; b++) {
          frame[at++] = (byte) (bits >> (8 * b));
        }
      }
      out.write(frame);
    }
    if (dataBytes % 2 == 1) {
      out.write(0);
    }
  }

  private static double headroom(Sound sound) {
    double peak = sound.peak();
    if (peak <= 1) {
      return 1;
    }
    Host.current()
        .note(
            sound.name()
                + " peaks "
                + Numbers.significant(Decibels.ofAmplitude(peak), 2)
                + " dB above full scale, so it was saved that much quieter. SampleFormat.FLOAT_32 keeps the level.");
    return 1 / peak;
  }

  private static byte[] header(Sound sound, SampleFormat format, long dataBytes) {
    boolean floating = format == SampleFormat.FLOAT_32;
    int frameBytes = sound.channelCount() * format.bytes;
    var header = ByteBuffer.allocate(floating ? 58 : 44).order(ByteOrder.LITTLE_ENDIAN);
    header.put(ascii("RIFF")).putInt((int) (header.capacity() - 8 + dataBytes + dataBytes % 2));
    header.put(ascii("WAVEfmt ")).putInt(floating ? 18 : 16);
    header.putShort(floating ? IEEE_FLOAT : PCM).putShort((short) sound.channelCount());
    header.putInt(sound.sampleRate()).putInt(sound.sampleRate() * frameBytes);
    header.putShort((short) frameBytes).putShort((short) (8 * format.bytes));
    if (floating) {
      header.putShort((short) 0).put(ascii("fact")).putInt(4).putInt(sound.length());
    }
    return header.put(ascii("data")).putInt((int) dataBytes).array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
