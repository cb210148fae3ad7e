package org.texturelab.sound.internal.reading;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;

/** Finds the Vorbis packets in an Ogg file: beside other streams, and through a chain of them. */
final class OggReader {
  private static final int PIECE = 1 << 16;
  private static final Map<String, String> FOREIGN =
      Map.of("Opus", "Opus", "\u007fFLA", "FLAC in Ogg", "Spee", "Speex");

  private final Input input;
  private final SyncState sync = new SyncState();
  private final Page page = new Page();
  private long position;
  private StreamState packets = new StreamState();
  private int serial;
  private boolean ended;
  private boolean brokenOff;
  private boolean pastFirstPages;
  private boolean pageWaits;
  private @Nullable String foreign;

  private OggReader(Input input, long start) {
    this.input = input;
    position = start;
  }

  static Excerpt read(Input input, long start, Excerpt.Span span) {
    return new OggReader(input, start).read(span);
  }

  private Excerpt read(Excerpt.Span span) {
    VorbisDecoder vorbis = nextDecoder();
    if (vorbis == null) {
      throw foreign != null
          ? input.unsupported(foreign)
          : input.damaged(brokenOff ? "its header is cut short" : "it holds no Vorbis sound");
    }
    var excerpt = new Excerpt(input, span, vorbis.rate(), vorbis.channels());
    for (; vorbis != null; vorbis = excerpt.wantsMore() ? nextDecoder() : null) {
      if (vorbis.rate() != excerpt.rate() || vorbis.channels() != excerpt.channelCount()) {
        input.note("changes its rate or channels part of the way, and was read up to there");
        break;
      }
      foreign = null;
      vorbis.decodeInto(excerpt);
    }
    if (foreign != null) {
      input.note("goes on as " + foreign + ", and was read up to there");
    }
    return excerpt;
  }

  /** For the next stream that does not break off within its headers. */
  private @Nullable VorbisDecoder nextDecoder() {
    while (nextStream()) {
      try {
        return new VorbisDecoder(input, this::nextPacket);
      } catch (TextureLabException e) {
        if (!brokenOff || e instanceof CancelledException) {
          throw e;
        }
      }
    }
    return null;
  }

  private boolean nextStream() {
    while (pageWaits || nextPage()) {
      pageWaits = false;
      if (page.bos() != 0) {
        var mark =
            new String(
                page.body_base, page.body, Math.min(4, page.body_len), StandardCharsets.ISO_8859_1);
        if (mark.equals("\u0001vor")) {
          serial = page.serialno();
          packets = new StreamState();
          packets.init(serial);
          packets.pagein(page);
          ended = false;
          brokenOff = false;
          pastFirstPages = false;
          return true;
        }
        foreign = FOREIGN.getOrDefault(mark, foreign);
      }
    }
    return false;
  }

  /** Null at the end of the stream. */
  private @Nullable Packet nextPacket() {
    var packet = new Packet();
    for (int result = packets.packetout(packet); result != 1; result = packets.packetout(packet)) {
      if (result < 0) {
        input.noteDamage();
      } else if (ended || brokenOff) {
        return null;
      } else if (!nextPage()) {
        input.noteCutShort();
        brokenOff = true;
      } else if (page.bos() != 0 && (pastFirstPages || page.serialno() == serial)) {
        input.noteDamage(); // streams that run side by side all begin before any of them goes on
        brokenOff = true;
        pageWaits = true;
      } else {
        pastFirstPages |= page.bos() == 0;
        if (page.serialno() == serial) {
          packets.pagein(page);
          ended = page.eos() != 0;
        }
      }
    }
    return packet;
  }

  /** Moves to the next page whose checksum holds. */
  private boolean nextPage() {
    for (int result = sync.pageout(page); result != 1; result = sync.pageout(page)) {
      if (result == 0) {
        CancelledException.throwIfInterrupted();
        if (position > input.size()) {
          return false;
        }
        // A page that breaks off may claim more than the file has left. Zeros make up the claim,
        // so that its checksum fails and the pages behind it are found.
        ByteBuffer piece =
            position < input.size() ? input.at(position, PIECE) : ByteBuffer.allocate(PIECE);
        int offset = sync.buffer(piece.limit());
        piece.get(sync.data, offset, piece.limit());
        sync.wrote(piece.limit());
        position += piece.limit();
      }
    }
    return true;
  }
}
