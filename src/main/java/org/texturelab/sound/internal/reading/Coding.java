package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;

/** How the samples of a WAV or AIFF file lie in its bytes: in units that each stand alone. */
interface Coding {
  /** The size of a unit in bytes. */
  int unitBytes();

  /** How many frames the first bytes of a unit hold. */
  int framesIn(int bytes);

  /** The samples of a run of units, of which the last may be cut short. */
  Excerpt.Block decode(ByteBuffer units);

  /** Reads the wanted part of the bytes at {@code start}, and of at most {@code most} frames. */
  default Excerpt read(Input input, long start, long bytes, long most, Excerpt excerpt) {
    int unitFrames = framesIn(unitBytes());
    long frames =
        Math.min(most, bytes / unitBytes() * unitFrames + framesIn((int) (bytes % unitBytes())));
    excerpt.expect(frames);
    long unit = excerpt.first() / unitFrames;
    excerpt.skip(unit * unitFrames);
    int step = Math.max(1, (1 << 16) / unitBytes());
    for (; excerpt.wantsMore() && excerpt.position() < frames; unit += step) {
      long offset = unit * unitBytes();
      ByteBuffer units =
          input.at(start + offset, (int) Math.min((long) step * unitBytes(), bytes - offset));
      excerpt.add(
          (int) Math.min((long) step * unitFrames, frames - excerpt.position()), decode(units));
    }
    return excerpt;
  }
}
