package org.texturelab.sound.internal.reading;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
  private @Nullable String foreign;

  private OggReader(Input input, long start) {
    this.input = input;
    position = start;
  }

  static Excerpt read(Input input, long start, Excerpt.Span span) {
    return new OggReader(input, start).read(span);
  }

  private Excerpt read(Excerpt.Span span) {
    if (!nextStream()) {
      throw foreign == null
          ? input.damaged("it holds no Vorbis sound")
          : input.unsupported(foreign);
    }
    var vorbis = new VorbisDecoder(input, this::nextPacket);
    var excerpt = new Excerpt(input, span, vorbis.rate(), vorbis.channels());
    vorbis.decodeInto(excerpt);
    while (excerpt.wantsMore() && nextStream()) {
      vorbis = new VorbisDecoder(input, this::nextPacket);
      if (vorbis.rate() != excerpt.rate() || vorbis.channels() != excerpt.channelCount()) {
        input.note("changes its rate or channels part of the way, and was read up to there");
        break;
      }
      vorbis.decodeInto(excerpt);
    }
    return excerpt;
  }

  private boolean nextStream() {
    while (nextPage()) {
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
      } else if (ended) {
        return null;
      } else if (!nextPage()) {
        input.noteCutShort();
        return null;
      } else if (page.serialno() == serial) {
        packets.pagein(page);
        ended = page.eos() != 0;
      }
    }
    return packet;
  }

  /** Moves to the next page whose checksum holds. */
  private boolean nextPage() {
    for (int result = sync.pageout(page); result != 1; result = sync.pageout(page)) {
      if (result == 0) {
        ByteBuffer piece = input.at(position, PIECE);
        if (!piece.hasRemaining()) {
          return false;
        }
        int offset = sync.buffer(piece.limit());
        piece.get(sync.data, offset, piece.limit());
        sync.wrote(piece.limit());
        position += piece.limit();
      }
    }
    return true;
  }
}
