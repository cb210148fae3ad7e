package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.internal.input.Depth;
import org.texturelab.sound.internal.input.Extra;
import org.texturelab.sound.internal.input.Input;

/**
 * The header of a FLAC stream.
 *
 * @param length the number of samples that it states, or 0
 * @param blockSize the size of every block but the last, or 0 if they vary
 * @param firstFrame the position after the header
 */
record FlacInfo(int rate, int channels, int bits, long length, int blockSize, long firstFrame) {
  private static final String MARK = "fLaC";
  private static final int INFO_BYTES = 34;
  private static final Pattern SPEAKERS =
      Pattern.compile("(?i)" + Extra.SPEAKERS_TAG + "([0-9a-f]{1,8})");
  private static final int PIECE = 1 << 18;

  /** The types of the blocks for the stream itself, padding, and the seek table. */
  private static final Set<Integer> OF_THE_FRAMES = Set.of(0, 1, 3);

  static FlacInfo read(Input input, long start) {
    ByteBuffer info = input.header(start + 8, INFO_BYTES);
    long at = start + 4;
    var blocks = new LinkedHashMap<Long, Integer>();
    for (int block = 0; block >= 0 && at + 4 <= input.size(); at += 4 + (block & 0xFFFFFF)) {
      block = input.header(at, 4).getInt(); // the top bit marks the last
      if ((block & 0xFFFFFF) > 0) { // in a damaged file, every four zeros would be a block
        blocks.put(at, block & Integer.MAX_VALUE);
      }
    }
    long packed = info.getLong(10);
    input.speakers = speakers(input, blocks, (int) ((packed >>> 41) & 7) + 1);
    input.extras = () -> extras(input, start, blocks);
    input.depth = new Depth((int) ((packed >>> 36) & 31) + 1, false);
    return new FlacInfo(
        (int) (packed >>> 44),
        (int) ((packed >>> 41) & 7) + 1,
        (int) ((packed >>> 36) & 31) + 1,
        packed & ((1L << 36) - 1),
        info.getChar(0) == info.getChar(2) ? info.getChar(0) : 0,
        at);
  }

  private static int speakers(Input input, Map<Long, Integer> blocks, int channels) {
    return blocks.entrySet().stream()
        .filter(block -> block.getValue() >> 24 == Extra.VORBIS_COMMENT)
        .flatMap(
            block ->
                SPEAKERS
                    .matcher(input.text(block.getKey() + 4, block.getValue() & 0xFFFFFF))
                    .results())
        .map(tag -> Integer.parseUnsignedInt(tag.group(1), 16))
        .findFirst()
        .orElse(Extra.usualSpeakers(channels));
  }

  /** Every block but those that describe the frames, by its position and its head. */
  private static List<Extra> extras(Input input, long start, Map<Long, Integer> blocks) {
    var extras =
        new ArrayList<Extra>(start > 0 ? List.of(Extra.unreadable("an ID3 tag")) : List.of());
    blocks.forEach(
        (at, head) -> {
          if (!OF_THE_FRAMES.contains(head >> 24)) {
            String name =
                Map.of(Extra.VORBIS_COMMENT, "the tags", 5, "the cue sheet", 6, "a picture")
                    .getOrDefault(head >> 24, "an application's block");
            extras.add(
                new Extra(
                    name,
                    Extra.Place.FLAC,
                    ByteBuffer.wrap(input.copy(at, 4 + (head & 0xFFFFFF))).putInt(head).array()));
          }
        });
    return extras;
  }

  static boolean beginsAt(Input input, long at) {
    return at + 8 + INFO_BYTES <= input.size()
        && input.has(at, MARK)
        && (input.header(at + 4, 4).getInt() & Integer.MAX_VALUE) == INFO_BYTES;
  }

  /** Where the first stream between two positions begins, or else the second position. */
  static long find(Input input, long from, long to) {
    for (long at = from; at < to; at += PIECE) {
      CancelledException.throwIfInterrupted();
      byte[] bytes = input.copy(at, (int) Math.min(PIECE, to - at) + MARK.length() - 1);
      var text = new String(bytes, StandardCharsets.ISO_8859_1);
      for (int i = text.indexOf(MARK); i >= 0; i = text.indexOf(MARK, i + 1)) {
        if (beginsAt(input, at + i)) {
          return at + i;
        }
      }
    }
    return to;
  }
}
