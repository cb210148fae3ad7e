package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.texturelab.sound.internal.input.Excerpt;

/** The two four-bit codings of WAV, IMA's and Microsoft's, as voice recorders write them. */
record Adpcm(boolean ima, int unitBytes, int channels) implements Coding {
  private static final int[] IMA_STEPS = {
    7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
    80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
    544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
    2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442,
    11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767
  };
  private static final int[] IMA_MOVES = {-1, -1, -1, -1, 2, 4, 6, 8};
  private static final int[] MS_GROWTH = {230, 230, 230, 230, 307, 409, 512, 614, 768};
  private static final int[][] MS_PREDICTORS = {
    {256, 0}, {512, -256}, {0, 0}, {192, 64}, {240, 0}, {460, -208}, {392, -232}
  };

  @Override
  public int framesIn(int bytes) {
    int body = bytes - (ima ? 4 : 7) * channels;
    if (body < 0) {
      return 0;
    }
    return ima ? 1 + body / (4 * channels) * 8 : 2 + 2 * body / channels;
  }

  @Override
  public Excerpt.Block decode(ByteBuffer units) {
    int unitFrames = framesIn(unitBytes);
    int count = (units.limit() + unitBytes - 1) / unitBytes;
    int[][][] samples = new int[count][channels][];
    for (int u = 0; u < count; u++) {
      int bytes = Math.min(unitBytes, units.limit() - u * unitBytes);
      ByteBuffer unit = units.slice(u * unitBytes, bytes).order(ByteOrder.LITTLE_ENDIAN);
      for (int c = 0; c < channels && framesIn(bytes) > 0; c++) {
        samples[u][c] = ima ? decodeIma(unit, c) : decodeMicrosoft(unit, c);
      }
    }
    return (channel, frame) -> samples[frame / unitFrames][channel][frame % unitFrames] * 0x1p-15;
  }

  private int[] decodeIma(ByteBuffer unit, int channel) {
    int[] samples = new int[framesIn(unit.limit())];
    samples[0] = unit.getShort(4 * channel);
    int index = unit.get(4 * channel + 2);
    for (int i = 0; i + 1 < samples.length; i++) {
      int code = (unit.getInt(4 * ((1 + i / 8) * channels + channel)) >>> (4 * (i % 8))) & 15;
      index = Math.max(0, Math.min(IMA_STEPS.length - 1, index));
      int step = IMA_STEPS[index];
      int change = step >> 3;
      for (int bit = 0; bit < 3; bit++) {
        change += ((code >> bit) & 1) * (step >> (2 - bit));
      }
      samples[i + 1] = clip(samples[i] + (code < 8 ? change : -change));
      index += IMA_MOVES[code & 7];
    }
    return samples;
  }

  private int[] decodeMicrosoft(ByteBuffer unit, int channel) {
    int[] samples = new int[framesIn(unit.limit())];
    int[] weights = MS_PREDICTORS[(unit.get(channel) & 0xFF) % MS_PREDICTORS.length];
    int step = unit.getShort(channels + 2 * channel);
    samples[1] = unit.getShort(3 * channels + 2 * channel);
    samples[0] = unit.getShort(5 * channels + 2 * channel);
    for (int i = 2; i < samples.length; i++) {
      int nibble = (i - 2) * channels + channel;
      int code = (unit.get(7 * channels + nibble / 2) << (nibble % 2 == 0 ? 24 : 28)) >> 28;
      int predicted = (weights[0] * samples[i - 1] + weights[1] * samples[i - 2]) >> 8;
      samples[i] = clip(predicted + code * step);
      step = Math.max(16, Math.min(1 << 20, (MS_GROWTH[Math.abs(code)] * step) >> 8));
    }
    return samples;
  }

  private static int clip(int sample) {
    return Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
  }
}
