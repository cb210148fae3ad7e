package org.texturelab.sound.internal.writing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.runtime.internal.remedies.Remedy;

/** Saves a sound as FLAC or as WAV, by the ending of its name, and keeps it from clipping. */
public final class SoundWriter {
  private static final Set<String> OTHER_FORMATS =
      Set.of(
          "3gp", "aac", "ac3", "aif", "aifc", "aiff", "alac", "amr", "ape", "au", "caf", "m4a",
          "m4b", "mka", "mkv", "mov", "mp2", "mp3", "mp4", "oga", "ogg", "opus", "snd", "spx",
          "w64", "weba", "webm", "wma", "wv");

  private final String name;
  private final String description;
  private final Samples samples;
  private final int sampleBytes;
  private final boolean floating;

  /** The name and description are for messages. */
  public SoundWriter(
      String name, String description, Samples samples, int sampleBytes, boolean floating) {
    this.name = name;
    this.description = description;
    this.samples = samples;
    this.sampleBytes = sampleBytes;
    this.floating = floating;
  }

  /** Writes the file whole or not at all. */
  public void save(Path path) {
    requireWritable(path);
    boolean flac = UserFiles.extension(path).equals("flac");
    AtomicFile.write(path, flac ? out -> FlacWriter.write(blocks(), out) : this::writeWav);
  }

  /** Refuses a format that cannot hold the sound, without reading any samples. */
  void requireWritable(Path path) {
    String ending = UserFiles.extension(path);
    if (OTHER_FORMATS.contains(ending)) {
      throw refusal(path, "sounds are saved as WAV or FLAC. End the name in .wav or .flac");
    }
    if (!ending.equals("flac")) {
      requireRoomInWav();
    } else if (floating) {
      throw refusal(path, "FLAC holds no floats. Use SampleFormat.PCM_24, or end the name in .wav");
    } else if (samples.channels() > FlacWriter.MAX_CHANNELS) {
      throw refusal(
          path,
          "FLAC holds at most "
              + FlacWriter.MAX_CHANNELS
              + " channels, not "
              + samples.channels()
              + ". End the name in .wav");
    }
  }

  public byte[] wavBytes() {
    requireRoomInWav();
    var out = new ByteArrayOutputStream();
    try {
      writeWav(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static TextureLabException refusal(Path path, String cause) {
    return new TextureLabException("Cannot write " + path + ": " + cause + ".");
  }

  private void requireRoomInWav() {
    if (!WavWriter.holds(samples, sampleBytes)) {
      throw new TextureLabException(
          description
              + " is more than a WAV file can hold. End the name in .flac, or save an excerpt.");
    }
  }

  private void writeWav(OutputStream out) throws IOException {
    WavWriter.write(blocks(), floating, out);
  }

  private Blocks blocks() {
    if (floating) {
      return new Blocks(samples, sampleBytes, sample -> Float.floatToIntBits((float) sample));
    }
    double fullScale = 1L << (8 * sampleBytes - 1);
    double scale = fullScale * headroom();
    return new Blocks(
        samples, sampleBytes, sample -> (int) Math.min(Math.rint(sample * scale), fullScale - 1));
  }

  private double headroom() {
    double peak = 0;
    for (double[][] piece : samples.pieces()) {
      for (double[] channel : piece) {
        peak = Math.max(peak, Vectors.peak(channel));
      }
    }
    if (peak <= 1) {
      return 1;
    }
    Host.current()
        .note(
            name
                + " peaks "
                + Numbers.significant(Decibels.ofAmplitude(peak), 2)
                + " dB above full scale, so it was saved that much quieter."
                + Remedy.of(" SampleFormat.FLOAT_32 keeps the level.", ""));
    return 1 / peak;
  }
}
