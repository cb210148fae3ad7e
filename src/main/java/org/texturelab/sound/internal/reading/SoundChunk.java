package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.internal.input.Input;

/**
 * Finds where the sound in a WAV or AIFF file ends. A recorder that loses power leaves a size of 0,
 * or one from early in the take, so a size is believed only if no sound follows it.
 *
 * @param order the byte order of the chunks' sizes
 * @param wave64 whether a chunk begins with a GUID and a size of 64 bits
 * @param statedEnd where the file's own header says that the file ends
 */
record SoundChunk(Input input, ByteOrder order, boolean wave64, long statedEnd) {
  /** Chunks that are recognized by name, even if what follows them is damaged. */
  private static final Set<String> COMMON_CHUNKS =
      Set.of(
          "LIST", "iXML", "bext", "axml", "_PMX", "id3 ", "ID3 ", "cue ", "smpl", "JUNK", "PEAK",
          "fact", "fmt ", "COMM", "MARK", "INST", "COMT", "NAME", "ANNO", "APPL");

  /** How many bytes at the end of a file are searched for chunks: enough for cover art. */
  private static final int SEARCH = 8 << 20;

  private static final int BLOCK = 1 << 16;
  private static final int ID3V1_BYTES = 128;
  private static final int MAX_CHUNKS_AFTER = 64;

  /** The bytes of sound at {@code start}, given the stated number, which is 0 if unknown. */
  long bytes(long start, long stated) {
    long present = Math.max(0, input.size() - start);
    if (stated > present) {
      input.noteCutShort();
      return firstMetadata(start) - start;
    }
    if (stated <= 0) {
      return isCommonChunk(start) ? 0 : firstMetadata(start) - start;
    }
    long end = start + stated;
    long padded = end + padding(stated);
    if (input.has(padded, "RIFF") || input.has(padded, "FORM")) {
      input.note("has a second file joined to its end, which was not read");
      return stated;
    }
    if (input.size() - padded < headBytes()
        || mayFollowSound(end)
        || mayFollowSound(padded)
        || onlyZerosFrom(padded)) {
      return stated;
    }
    input.note("holds more sound than its header states, and all of it was read");
    return firstMetadata(end) - start;
  }

  /** Less is asked of the bytes at a stated end than of those that a search comes upon. */
  private boolean mayFollowSound(long at) {
    return isCommonChunk(at) || input.has(at, "ID3") || input.has(at, "TAG") || isMetadata(at);
  }

  /** Where the chunks and tags at the end of the file begin, or the end if there are none. */
  private long firstMetadata(long from) {
    for (long at = Math.max(from, input.size() - SEARCH); at < input.size(); at += BLOCK) {
      byte[] bytes = input.copy(at, BLOCK + 2);
      for (int i = 0; i + 2 < bytes.length; i++) {
        if (inName(bytes[i])
            && inName(bytes[i + 1])
            && inName(bytes[i + 2])
            && isMetadata(at + i)) {
          return at + i;
        }
      }
    }
    return Math.max(from, input.size());
  }

  /** Whether a tag begins here, or chunks that lead to a tag, a common chunk or the file's end. */
  private boolean isMetadata(long start) {
    long at = start;
    for (int n = 0; n < MAX_CHUNKS_AFTER; n++) {
      if (isTag(at)) {
        return true;
      }
      long size = chunkBytes(at);
      if (size < 0) {
        return false;
      }
      long end = at + size;
      long padded = end + padding(size);
      if (isFileEnd(end) || isFileEnd(padded) || (isCommonChunk(at) && end <= input.size())) {
        return true;
      }
      at = isTag(end) || chunkBytes(end) >= 0 ? end : padded; // some writers leave out the padding
    }
    return false;
  }

  /** The size of the chunk here, with its head, or -1 if these bytes cannot begin a chunk. */
  private long chunkBytes(long at) {
    ByteBuffer head = input.at(at, headBytes()).order(order);
    if (head.limit() < headBytes()) {
      return -1;
    }
    if (wave64) {
      long size = head.getLong(16);
      return size >= headBytes() && size <= input.size() ? size : -1;
    }
    for (int i = 0; i < 4; i++) {
      if (!inName(head.get(i))) {
        return -1;
      }
    }
    long size = headBytes() + Integer.toUnsignedLong(head.getInt(4));
    return at + size <= Math.max(input.size(), statedEnd) ? size : -1;
  }

  private boolean isTag(long at) {
    return (at == input.size() - ID3V1_BYTES && input.has(at, "TAG"))
        || input.has(at, "APETAGEX")
        || (input.has(at, "ID3") && leadsToEnd(input.afterTags(at)));
  }

  private boolean leadsToEnd(long at) {
    return at == input.size() || input.has(at, "TAG") || input.has(at, "APETAGEX");
  }

  private boolean isFileEnd(long at) {
    return at == input.size() || at == statedEnd;
  }

  private boolean isCommonChunk(long at) {
    return COMMON_CHUNKS.contains(input.text(at, 4));
  }

  private boolean onlyZerosFrom(long from) {
    var zeros = ByteBuffer.allocate(BLOCK);
    for (long at = from; at < input.size(); at += BLOCK) {
      CancelledException.throwIfInterrupted();
      ByteBuffer bytes = input.at(at, BLOCK);
      if (!bytes.equals(zeros.limit(bytes.limit()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean inName(byte letter) {
    return letter > 0 && (Character.isLetterOrDigit(letter) || " _-()".indexOf(letter) >= 0);
  }

  private int headBytes() {
    return wave64 ? 24 : 8;
  }

  private int padding(long size) {
    return Math.floorMod(-size, wave64 ? 8 : 2);
  }
}
