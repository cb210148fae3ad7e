package org.texturelab.cochlea;

/** How the envelope of a subband is taken. */
public enum EnvelopeKind {
  /** The magnitude of the analytic subband, compressed and then downsampled (McDermott, 2011). */
  HILBERT,

  /** The RMS of half-overlapped frames under a sine window, compressed (Kim and Smith, eq. 5). */
  FRAME
}
