package org.texturelab.sound.internal.input;

/** The bytes that a file's samples need, and whether they are floats. */
public record Depth(int bytes, boolean floating) {

  /** That of lossy formats, whose decoders give floats. */
  public static final Depth DECODED = new Depth(4, true);
}
