package org.texturelab.sound.internal.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.sourceforge.javaflacencoder.EncodingConfiguration;
import net.sourceforge.javaflacencoder.EncodingConfiguration.SubframeType;
import net.sourceforge.javaflacencoder.FLACEncoder;
import net.sourceforge.javaflacencoder.FLACOutputStream;
import net.sourceforge.javaflacencoder.StreamConfiguration;
import org.texturelab.sound.internal.input.Extra;

/**
 * Writes FLAC, with javasound-flac encoding the frames. The header is written here, since the
 * library would have to go back to it, which a pipe does not allow.
 */
final class FlacWriter {
  static final int MAX_CHANNELS = 8;
  private static final int INFO_BYTES = 34;
  private static final int LAST_BLOCK = Integer.MIN_VALUE;

  private static final int HIGHEST_ORDER = 4;

  private FlacWriter() {}

  static void write(Blocks blocks, OutputStream out) throws IOException {
    int channels = blocks.samples().channels();
    int bits = 8 * blocks.sampleBytes();
    out.write(header(blocks));
    var encoder = new FLACEncoder();
    encoder.setThreadCount(1);
    encoder.setStreamConfiguration(
        new StreamConfiguration(
            channels, Blocks.FRAMES, Blocks.FRAMES, blocks.samples().rate(), bits));
    var frames = new FramesOnly();
    encoder.setOutputStream(frames);
    encoder.openFLACStream();
    frames.out = out;
    blocks.forEach(
        (block, count) -> {
          var settings = new EncodingConfiguration();
          settings.setSubframeType(coding(block, count, channels));
          encoder.setEncodingConfiguration(settings);
          encoder.addSamples(block, count);
          if (encoder.encodeSamples(count, count < Blocks.FRAMES) != count) {
            throw new IOException("the FLAC encoder failed");
          }
        });
  }

  /**
   * Left to choose, the library prints to standard error for loud noise, and fails on a block that
   * is no longer than its predictor. So it chooses only where the choice is a constant.
   */
  private static SubframeType coding(int[] block, int frames, int channels) {
    if (frames <= HIGHEST_ORDER) {
      return SubframeType.VERBATIM;
    }
    int end = frames * channels;
    return Arrays.equals(block, 0, end - channels, block, channels, end)
        ? SubframeType.EXHAUSTIVE
        : SubframeType.FIXED;
  }

  private static byte[] header(Blocks blocks) throws IOException {
    Samples samples = blocks.samples();
    var extras = new ArrayList<>(samples.extras().stream().map(Extra::bytes).toList());
    var tags =
        new ArrayList<String>(
            samples.loops() ? List.of("LOOPSTART=0", "LOOPLENGTH=" + samples.length()) : List.of());
    if (samples.hasOwnSpeakers() && extras.isEmpty()) { // a FLAC's own tags name them already
      tags.add(Extra.SPEAKERS_TAG + Integer.toHexString(samples.speakers()));
    }
    if (!tags.isEmpty()) {
      extras.add(comments(tags));
    }
    var header =
        ByteBuffer.allocate(8 + INFO_BYTES + extras.stream().mapToInt(bytes -> bytes.length).sum());
    header
        .put("fLaC".getBytes(StandardCharsets.US_ASCII))
        .putInt(INFO_BYTES)
        .putShort((short) Blocks.FRAMES)
        .putShort((short) Blocks.FRAMES)
        .put(new byte[6]) // the frames' sizes in bytes are not stated
        .putLong(
            ((long) samples.rate() << 44)
                | ((samples.channels() - 1L) << 41)
                | ((8L * blocks.sampleBytes() - 1) << 36)
                | samples.length())
        .put(checksum(blocks));
    int last = 4;
    for (byte[] extra : extras) {
      last = header.position();
      header.put(extra);
    }
    return header.putInt(last, header.getInt(last) | LAST_BLOCK).array();
  }

  /** A block of Vorbis comments, in ASCII and with no vendor. */
  private static byte[] comments(List<String> comments) {
    int size = 8 + comments.stream().mapToInt(comment -> 4 + comment.length()).sum();
    var block = ByteBuffer.allocate(4 + size).putInt((Extra.VORBIS_COMMENT << 24) | size);
    block.order(ByteOrder.LITTLE_ENDIAN).putInt(0).putInt(comments.size());
    comments.forEach(
        comment -> block.putInt(comment.length()).put(comment.getBytes(StandardCharsets.US_ASCII)));
    return block.array();
  }

  private static byte[] checksum(Blocks blocks) throws IOException {
    try {
      var md5 = MessageDigest.getInstance("MD5");
      blocks.forEach((block, frames) -> md5.update(blocks.littleEndian(block, frames)));
      return md5.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new IOException("this Java has no MD5, which FLAC needs", e);
    }
  }

  /** Drops the library's own header, and leaves the stream open. */
  private static final class FramesOnly implements FLACOutputStream {
    OutputStream out = OutputStream.nullOutputStream();
    private long written;

    @Override
    public int write(byte[] data, int offset, int count) throws IOException {
      out.write(data, offset, count);
      written += count;
      return count;
    }

    @Override
    public void write(byte data) throws IOException {
      out.write(data);
      written++;
    }

    @Override
    public boolean canSeek() {
      return false;
    }

    @Override
    public long seek(long position) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long size() {
      return written;
    }

    @Override
    public long getPos() {
      return written;
    }

    @Override
    public void close() {}
  }
}
