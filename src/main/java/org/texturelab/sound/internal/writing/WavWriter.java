package org.texturelab.sound.internal.writing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Writes plain RIFF WAV, which every reader and browser takes. */
public final class WavWriter {
  private static final short PCM = 1;
  private static final short IEEE_FLOAT = 3;
  private static final long MAX_DATA_BYTES = 0xFFFFFFFFL - 64;

  private final String name;
  private final String description;
  private final double[][] channels;
  private final int sampleRate;
  private final int sampleBytes;
  private final boolean floating;

  /**
   * For samples given as {@code [channel][frame]}, which are not copied. The name and description
   * are for messages.
   */
  public WavWriter(
      String name,
      String description,
      double[][] channels,
      int sampleRate,
      int sampleBytes,
      boolean floating) {
    this.name = name;
    this.description = description;
    this.channels = channels;
    this.sampleRate = sampleRate;
    this.sampleBytes = sampleBytes;
    this.floating = floating;
  }

  public void save(Path path) {
    if (Set.of("mp3", "ogg", "flac", "aif", "aiff", "m4a", "opus")
        .contains(UserFiles.extension(path))) {
      throw new TextureLabException(
          "Cannot write " + path + ": sounds are saved as WAV. End the name in .wav.");
    }
    AtomicFile.write(path, this::write);
  }

  public byte[] bytes() {
    var out = new ByteArrayOutputStream();
    try {
      write(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private void write(OutputStream out) throws IOException {
    int frameBytes = channels.length * sampleBytes;
    long dataBytes = (long) channels[0].length * frameBytes;
    if (dataBytes > MAX_DATA_BYTES || frameBytes > 0xFFFF) {
      throw new TextureLabException(
          description + " is more than a WAV file can hold. Save an excerpt.");
    }
    out.write(header(dataBytes));
    double fullScale = 1 << (8 * sampleBytes - 1);
    double scale = floating ? 1 : fullScale * headroom();
    byte[] frame = new byte[frameBytes];
    for (int i = 0; i < channels[0].length; i++) {
      int at = 0;
      for (double[] channel : channels) {
        int bits =
            floating
                ? Float.floatToIntBits((float) channel[i])
                : (int) Math.min(Math.rint(channel[i] * scale), fullScale - 1);
        for (int b = 0; b < sampleBytes; b++) {
          frame[at++] = (byte) (bits >> (8 * b));
        }
      }
      out.write(frame);
    }
    if (dataBytes % 2 == 1) {
      out.write(0);
    }
  }

  private double headroom() {
    double peak = Arrays.stream(channels).mapToDouble(Vectors::peak).max().orElse(0);
    if (peak <= 1) {
      return 1;
    }
    Host.current()
        .note(
            name
                + " peaks "
                + Numbers.significant(Decibels.ofAmplitude(peak), 2)
                + " dB above full scale, so it was saved that much quieter. SampleFormat.FLOAT_32 keeps the level.");
    return 1 / peak;
  }

  private byte[] header(long dataBytes) {
    int frameBytes = channels.length * sampleBytes;
    var header = ByteBuffer.allocate(floating ? 58 : 44).order(ByteOrder.LITTLE_ENDIAN);
    header.put(ascii("RIFF")).putInt((int) (header.capacity() - 8 + dataBytes + dataBytes % 2));
    header.put(ascii("WAVEfmt ")).putInt(floating ? 18 : 16);
    header.putShort(floating ? IEEE_FLOAT : PCM).putShort((short) channels.length);
    header.putInt(sampleRate).putInt(sampleRate * frameBytes);
    header.putShort((short) frameBytes).putShort((short) (8 * sampleBytes));
    if (floating) {
      header.putShort((short) 0).put(ascii("fact")).putInt(4).putInt(channels[0].length);
    }
    return header.put(ascii("data")).putInt((int) dataBytes).array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
