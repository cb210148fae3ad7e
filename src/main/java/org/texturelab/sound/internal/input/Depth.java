package org.texturelab.sound.internal.input;

/** The bits that a file's samples have, and whether they are floats. */
public record Depth(int bits, boolean floating) {
  /** That of lossy formats, whose decoders give floats. */
  public static final Depth DECODED = new Depth(32, true);

  /** The nearest that we write, in FLAC or else in WAV. */
  public Depth writable(boolean flac) {
    return new Depth(Math.max(16, Math.min(flac ? 24 : 32, (bits + 7) / 8 * 8)), floating && !flac);
  }

  @Override
  public String toString() {
    return bits + "-bit " + (floating ? "floats" : "integers");
  }
}
