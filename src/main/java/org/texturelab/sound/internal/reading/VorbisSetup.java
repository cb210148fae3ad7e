package org.texturelab.sound.internal.reading;

import com.jcraft.jogg.Packet;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.texturelab.sound.internal.input.Input;

/**
 * Copies a Vorbis setup header for JOrbis, which has two faults in reading one. It allocates
 * whatever the header claims, so the sizes are checked here. And it misreads coupled channels, such
 * as 5.1, unless their number is a power of two, so the copy is written for that many.
 */
final class VorbisSetup {
  /** The most numbers in all of a stream's tables: many times what encoders use. */
  private static final int MAX_VALUES = 1 << 22;

  private final Input input;
  private final BitSet source;
  private final int length;
  private final BitSet copy = new BitSet();
  private int read;
  private int written;
  private double values;

  private VorbisSetup(Input input, Packet header) {
    this.input = input;
    source = BitSet.valueOf(ByteBuffer.wrap(header.packet_base, header.packet, header.bytes));
    length = 8 * header.bytes;
  }

  /** The number of channels that the copy is written for. */
  static int padded(int channels) {
    return 1 << width(channels - 1);
  }

  static Packet prepare(Input input, Packet header, int channels) {
    return new VorbisSetup(input, header).copyAll(channels);
  }

  private Packet copyAll(int channels) {
    pass(56);
    int[] dimensions = new int[take(8) + 1];
    Arrays.setAll(dimensions, book -> codebook());
    pass(16 * (take(6) + 1));
    for (int n = take(6); n >= 0; n--) {
      floor();
    }
    for (int n = take(6); n >= 0; n--) {
      residue(dimensions);
    }
    for (int n = take(6); n >= 0; n--) {
      mapping(channels);
    }
    pass(length - read);
    var packet = new Packet();
    packet.bytes = (written + 7) / 8;
    packet.packet_base = Arrays.copyOf(copy.toByteArray(), packet.bytes + 8); // JOrbis reads ahead
    return packet;
  }

  /** Returns the codebook's dimensions. */
  private int codebook() {
    pass(24);
    int dimensions = take(16);
    int entries = take(24);
    require(dimensions > 0 && entries > 0);
    claim((double) dimensions * entries);
    if (take(1) == 1) { // code lengths in runs
      pass(5);
      for (int left = entries; left > 0; ) {
        left -= take(width(left));
      }
    } else {
      boolean sparse = take(1) == 1;
      for (int entry = 0; entry < entries; entry++) {
        pass(!sparse || take(1) == 1 ? 5 : 0);
      }
    }
    int lookup = take(4);
    if (lookup > 0) {
      pass(64);
      int bits = take(4) + 1;
      pass(1 + bits * (lookup == 1 ? latticeSide(entries, dimensions) : entries * dimensions));
    }
    return dimensions;
  }

  private int latticeSide(int entries, int dimensions) {
    int side = 1;
    while (StrictMath.pow(side + 1, dimensions) <= entries) {
      side++;
    }
    require(StrictMath.pow(side + 1, dimensions) <= Integer.MAX_VALUE); // or JOrbis never ends
    return side;
  }

  private void floor() {
    if (take(16) == 0) {
      pass(54);
      pass(8 * (take(4) + 1));
      return;
    }
    int[] classes = new int[take(5)];
    Arrays.setAll(classes, partition -> take(4));
    int[] points = new int[Arrays.stream(classes).max().orElse(-1) + 1];
    for (int c = 0; c < points.length; c++) {
      points[c] = take(3) + 1;
      int subclassBits = take(2);
      pass((subclassBits > 0 ? 8 : 0) + (8 << subclassBits));
    }
    pass(2);
    pass(take(4) * Arrays.stream(classes).map(c -> points[c]).sum());
  }

  private void residue(int[] dimensions) {
    pass(16 + 24);
    claim(take(24));
    pass(24);
    int classes = take(6) + 1;
    int book = take(8);
    require(book < dimensions.length);
    claim(StrictMath.pow(classes, dimensions[book]) * dimensions[book]);
    int books = 0;
    for (int c = 0; c < classes; c++) {
      books += Integer.bitCount(take(3));
      books += take(1) == 1 ? Integer.bitCount(take(5)) : 0;
    }
    pass(8 * books);
  }

  private void mapping(int channels) {
    pass(16);
    int submaps = take(1) == 1 ? take(4) + 1 : 1;
    int couplings = take(1) == 1 ? take(8) + 1 : 0;
    pass(couplings * 2 * width(channels - 1) + 2);
    if (submaps > 1) {
      pass(4 * channels);
      written += 4 * (padded(channels) - channels);
    }
    pass(24 * submaps);
  }

  /** Copies a field, and returns it. */
  private int take(int bits) {
    pass(bits);
    int value = 0;
    for (int bit = 0; bit < bits; bit++) {
      value |= source.get(read - bits + bit) ? 1 << bit : 0;
    }
    return value;
  }

  private void pass(int bits) {
    require(bits <= length - read);
    for (int bit = 0; bit < bits; bit++) {
      copy.set(written++, source.get(read++));
    }
  }

  private void claim(double count) {
    values += count;
    require(values <= MAX_VALUES);
  }

  private void require(boolean sensible) {
    if (!sensible) {
      throw input.damaged("its header makes no sense");
    }
  }

  private static int width(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }
}
