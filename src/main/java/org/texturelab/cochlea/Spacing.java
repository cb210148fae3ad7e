package org.texturelab.cochlea;

/** How the filters of a bank are spread. */
public enum Spacing {
  /** As in the ear: evenly in ERBs for cochlear filters, and in log rate for modulation filters. */
  AUDITORY,

  /** Evenly in hertz, all of one width. */
  LINEAR
}
