package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Extra;
import org.texturelab.sound.internal.input.Input;

/**
 * Reads WAV in its RIFF, RIFX, RF64, BW64 and Wave64 forms. The JDK's reader is not used: it knows
 * only the first, and trusts the sizes that a header claims.
 */
final class WavReader {
  /** More chunks than this before the sound are taken for damage. */
  static final int MAX_CHUNKS = 10_000;

  private static final int MAX_CHUNK_BYTES = 256 << 20;
  private static final int PCM = 1;
  private static final int MS_ADPCM = 2;
  private static final int IEEE_FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int IMA_ADPCM = 0x11;
  private static final int GSM = 0x31;
  private static final int MP3 = 0x55;
  private static final int EXTENSIBLE = 0xFFFE;
  private static final long UNKNOWN = 0xFFFFFFFFL;

  private final Input input;
  private final ByteOrder order;
  private final boolean wave64;
  private @Nullable ByteBuffer format;
  private long dataStart = -1;
  private long dataBytes;
  private long longDataBytes;
  private long statedFrames;

  private WavReader(Input input, long start) {
    this.input = input;
    order = input.has(start, "RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    wave64 = input.has(start, "riff");
  }

  static Excerpt read(Input input, long start, Excerpt.Span span) {
    var reader = new WavReader(input, start);
    ByteBuffer format = reader.findChunks(start);
    if (reader.order == ByteOrder.LITTLE_ENDIAN && !reader.wave64) {
      input.extras = () -> reader.extras(start);
    }
    return reader.samples(format, span);
  }

  /** Every chunk but those that describe the samples. */
  private List<Extra> extras(long start) {
    var extras =
        new ArrayList<Extra>(start > 0 ? List.of(Extra.unreadable("an ID3 tag")) : List.of());
    for (long at = start + 12; at + 8 <= input.size(); ) {
      String name = input.text(at, 4);
      long size =
          at + 8 == dataStart ? dataBytes : Integer.toUnsignedLong(fields(at + 4, 4).getInt());
      if (!name.matches("[ -~]+") || at + 8 + size > input.size() || extras.size() > MAX_CHUNKS) {
        extras.addAll(
            name.isBlank() || name.equals("\0\0\0\0")
                ? List.of()
                : List.of(Extra.unreadable("the bytes after its last chunk")));
        break;
      }
      if (!Set.of("fmt ", "fact", "ds64", "data").contains(name)) {
        String label = "the chunk " + name.strip();
        extras.add(
            size > MAX_CHUNK_BYTES || name.equals("MD5 ") // a checksum would be wrong
                ? Extra.unreadable(label)
                : new Extra(
                    label,
                    at < dataStart ? Extra.Place.WAV_BEFORE_SOUND : Extra.Place.WAV_AFTER_SOUND,
                    Arrays.copyOf(input.copy(at, (int) (8 + size)), (int) (8 + size + size % 2))));
      }
      at += 8 + size;
      // Some writers leave out the padding.
      at += size % 2 == 1 && !input.text(at, 1).matches("[A-Za-z]") ? 1 : 0;
    }
    return extras;
  }

  /** Walks the chunks until it has the data and the format, which it returns. */
  private ByteBuffer findChunks(long start) {
    int head = wave64 ? 24 : 8;
    long at = start + (wave64 ? 40 : 12);
    for (int n = 0; n < MAX_CHUNKS && at + head <= input.size(); n++) {
      long body = at + head;
      long size =
          wave64
              ? Math.max(0, Math.max(0, fields(at + 16, 8).getLong()) - head)
              : Integer.toUnsignedLong(fields(at + 4, 4).getInt());
      switch (input.text(at, 4)) {
        case "fmt " -> format = fields(body, (int) Math.max(16, Math.min(size, 40)));
        case "ds64" -> longDataBytes = fields(body, 16).getLong(8);
        case "fact" -> statedFrames = Integer.toUnsignedLong(fields(body, 4).getInt());
        case "data" -> {
          dataStart = body;
          dataBytes = dataBytes(start, size);
          size = dataBytes;
        }
        default -> {}
      }
      if (format != null && dataStart >= 0) {
        return format;
      }
      at = body + Math.min(size, input.size());
      if (!input.has(at, "data") && !input.has(at, "fmt ")) { // some writers leave out the padding
        at += Math.floorMod(-size, wave64 ? 8 : 2);
      }
    }
    throw input.damaged("it ends before any sound begins");
  }

  private long dataBytes(long start, long stated) {
    long present = input.size() - dataStart;
    long claimed = stated == UNKNOWN ? longDataBytes : stated;
    if (claimed > 0 && claimed <= present) {
      claimed += (present - claimed) & ~UNKNOWN; // past 4 GiB, a plain size wraps around
    }
    long fileBytes = wave64 ? UNKNOWN : Integer.toUnsignedLong(fields(start + 4, 4).getInt());
    long statedEnd = fileBytes == UNKNOWN ? input.size() : start + 8 + fileBytes;
    return new SoundChunk(input, order, wave64, statedEnd).bytes(dataStart, claimed);
  }

  private Excerpt samples(ByteBuffer format, Excerpt.Span span) {
    int code = Short.toUnsignedInt(format.getShort(0));
    if (code == EXTENSIBLE && format.limit() >= 28) {
      input.speakers = format.getInt(20);
      int subtype = format.getInt(24);
      code = (subtype & 0xFFFF) == 0 ? subtype >>> 16 : subtype; // RIFX writers differ
    }
    if (code == MP3) {
      return Mp3Reader.read(input, dataStart, dataStart + dataBytes, span);
    }
    int channels = Short.toUnsignedInt(format.getShort(2));
    var excerpt = new Excerpt(input, span, format.getInt(4), channels);
    int unit = Short.toUnsignedInt(format.getShort(12));
    int bits = Short.toUnsignedInt(format.getShort(14));
    if ((code == MS_ADPCM || code == IMA_ADPCM) && bits == 4) {
      var coding = new Adpcm(code == IMA_ADPCM, unit, channels);
      if (coding.framesIn(unit) == 0) {
        throw input.damaged("its header claims blocks of " + unit + " bytes");
      }
      // The stated length is believed only where it trims the padding of the last block.
      boolean trims = statedFrames > (dataBytes - 1) / unit * coding.framesIn(unit);
      return coding.read(
          input, dataStart, dataBytes, trims ? statedFrames : Long.MAX_VALUE, excerpt);
    }
    int width = (bits + 7) / 8;
    if (width == 3 && unit == 4 * channels) {
      width = 4;
    }
    boolean low = code == PCM && width == 4 && inLowThreeBytes(format, bits);
    return new Pcm(low ? Pcm.Kind.LOW_24 : kind(code, width), width, order, channels)
        .checked(input)
        .read(input, dataStart, dataBytes, Long.MAX_VALUE, excerpt);
  }

  /** A header that claims all 32 bits is believed: a quiet recording would look the same. */
  private boolean inLowThreeBytes(ByteBuffer format, int bits) {
    boolean extensible =
        Short.toUnsignedInt(format.getShort(0)) == EXTENSIBLE && format.limit() >= 20;
    return (bits == 24 || (extensible && format.getShort(18) == 24))
        && Justification.isLow(input, dataStart, dataBytes, order, bits == 24);
  }

  private Pcm.Kind kind(int code, int width) {
    return switch (code) {
      case PCM -> width == 1 ? Pcm.Kind.UNSIGNED : Pcm.Kind.SIGNED;
      case IEEE_FLOAT -> Pcm.Kind.FLOAT;
      case A_LAW -> Pcm.Kind.A_LAW;
      case MU_LAW -> Pcm.Kind.MU_LAW;
      case GSM -> throw input.unsupported("GSM in a WAV file");
      default -> throw input.unsupported("a WAV file of coding 0x" + Integer.toHexString(code));
    };
  }

  private ByteBuffer fields(long position, int count) {
    return input.header(position, count).order(order);
  }
}
