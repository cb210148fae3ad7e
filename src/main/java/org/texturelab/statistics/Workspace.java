package org.texturelab.statistics;

import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.statistics.internal.engine.BandEnvelope;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * The subbands and envelopes of one sound while it is measured, and the gradients of a {@link Loss}
 * with respect to them. Calls for different bands may run at the same time.
 *
 * @hidden internal
 */
public final class Workspace {
  final WorkArea area;

  private Workspace(WorkArea area) {
    this.area = area;
  }

  /**
   * A solver's workspace. It reads the sound from this array, which is empty for envelopes alone.
   */
  public static Workspace forSolving(Grid grid, double[] spectrum) {
    return new Workspace(new WorkArea(grid, spectrum, WorkArea.Purpose.SOLVING, Precision.DOUBLE));
  }

  /** After differentiating: adds the gradients of the waveform's classes to a sum, over a range. */
  public void addSoundSlopes(double[] sum, int from, int to) {
    area.addSoundGradients(sum, from, to);
  }

  /** Filters one band out of a sound's spectrum, and returns its slice. */
  public double[] setSubband(int band) {
    return area.setSubband(band);
  }

  /** Sets a band's envelope. */
  public void setEnvelope(int band, double[] envelope) {
    area.setEnvelope(band, envelope);
  }

  /** Sets a band's envelope to that of its subband. */
  public void setEnvelope(int band, HilbertBand hilbert) {
    area.setEnvelope(band, BandEnvelope.of(hilbert));
  }

  /** Once after differentiating: the whole gradient of a band's envelope, in time. */
  public double[] envelopeSlope(int band) {
    return area.envelopeGradient(band);
  }

  /** Once after differentiating: the whole gradient of a band's slice, through its envelope too. */
  public double[] subbandSlope(int band, HilbertBand hilbert) {
    return area.subbandGradient(band, BandEnvelope.of(hilbert));
  }
}
