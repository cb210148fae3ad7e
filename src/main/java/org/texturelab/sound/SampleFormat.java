package org.texturelab.sound;

/** How a saved file stores each sample. */
public enum SampleFormat {
  /** 16-bit integers, as on a CD. */
  PCM_16(2),
  /** 24-bit integers: the default. */
  PCM_24(3),
  /** 32-bit floating point, which also holds samples beyond ±1. Only for WAV. */
  FLOAT_32(4);

  final int bytes;

  SampleFormat(int bytes) {
    this.bytes = bytes;
  }
}
