package org.texturelab.sound.internal.reading;

import com.jcraft.jogg.Packet;
import com.jcraft.jorbis.Block;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;

/** Turns the packets of one Vorbis stream into samples, with JOrbis. */
final class VorbisDecoder {
  /** Gives a stream's packets, and then null. */
  interface Packets {
    @Nullable Packet next();
  }

  /** The longest window that Vorbis allows, in samples. */
  private static final int LONGEST_WINDOW = 8192;

  /** For 3 to 8 channels, where Vorbis keeps each of them, in the order of a WAV file. */
  private static final int[][] SURROUND = {
    {0, 2, 1},
    {0, 1, 2, 3},
    {0, 2, 1, 3, 4},
    {0, 2, 1, 5, 3, 4},
    {0, 2, 1, 6, 5, 3, 4},
    {0, 2, 1, 7, 5, 6, 3, 4}
  };

  private final Input input;
  private final Packets packets;
  private final Info info = new Info();

  /** Reads the three headers. */
  VorbisDecoder(Input input, Packets packets) {
    this.input = input;
    this.packets = packets;
    var comment = new Comment();
    comment.vendor = new byte[0]; // JOrbis allocates what tags claim, so it is told it has them
    require(info.synthesis_headerin(comment, header()) == 0);
    header();
    int channels = info.channels;
    Packet setup = VorbisSetup.prepare(input, header(), channels);
    info.channels = VorbisSetup.padded(channels);
    require(info.synthesis_headerin(comment, setup) == 0);
    info.channels = channels;
  }

  int rate() {
    return info.rate;
  }

  int channels() {
    return info.channels;
  }

  /** Packets well before the excerpt are measured, but not decoded. */
  void decodeInto(Excerpt excerpt) {
    var dsp = new DspState();
    dsp.synthesis_init(info);
    var block = new Block(dsp);
    float[][][] pcm = new float[1][][];
    int[] offsets = new int[channels()];
    int[] order =
        channels() >= 3 && channels() <= 8
            ? SURROUND[channels() - 3]
            : IntStream.range(0, channels()).toArray();
    int lastWindow = 0;
    long granule = 0;
    for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
      int window = packet.bytes == 0 ? 0 : info.blocksize(packet);
      if (window <= 0) {
        continue; // not sound
      }
      int due = lastWindow == 0 ? 0 : (lastWindow + window) / 4;
      lastWindow = window;
      long stated = packet.granulepos;
      int frames =
          packet.e_o_s != 0 && stated >= granule ? (int) Math.min(due, stated - granule) : due;
      granule = stated >= 0 ? stated : granule + due;
      if (excerpt.position() + 2 * LONGEST_WINDOW < excerpt.first()) {
        excerpt.skip(frames);
        continue;
      }
      packet.granulepos = -1; // JOrbis would trim the end too, but not of a one-page stream
      if (block.synthesis(packet) == 0) {
        dsp.synthesis_blockin(block);
      } else {
        input.noteDamage();
      }
      int ready = dsp.synthesis_pcmout(pcm, offsets);
      excerpt.add(frames, (c, i) -> i < ready ? pcm[0][order[c]][offsets[order[c]] + i] : 0);
      dsp.synthesis_read(ready);
      if (!excerpt.wantsMore()) {
        return;
      }
    }
  }

  private Packet header() {
    Packet packet = packets.next();
    if (packet == null) {
      throw input.damaged("its header is cut short");
    }
    return packet;
  }

  private void require(boolean sensible) {
    if (!sensible) {
      throw input.damaged("its header makes no sense");
    }
  }
}
