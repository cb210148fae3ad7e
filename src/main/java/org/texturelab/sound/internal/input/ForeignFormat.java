package org.texturelab.sound.internal.input;

import org.texturelab.runtime.TextureLabException;

/** Says that a file shows no damage, but has no reader here. ffmpeg may have one. */
public final class ForeignFormat extends TextureLabException {
  private static final long serialVersionUID = 1;

  /** What the file is, to follow "it is". */
  public final String description;

  /** Whether the format is known. If not, the file may also be one of ours, damaged. */
  public final boolean known;

  public ForeignFormat(TextureLabException refusal, String description, boolean known) {
    super(String.valueOf(refusal.getMessage()));
    this.description = description;
    this.known = known;
  }
}
