package org.texturelab.statistics.internal.engine;

import org.texturelab.cochlea.HilbertBand;

/**
 * One band's way from its slice of a spectrum to its Hilbert envelope, and back. See {@link
 * HilbertBand}.
 */
public interface BandEnvelope {
  /** The number of points at which it takes the subband. */
  int size();

  /** Fills in the spectrum of the compressed, downsampled envelope of a slice. */
  void forward(double[] slice, double[] envelopeSpectrum);

  /** Once after {@link #forward}: turns the envelope's gradient into the slice's, and adds that. */
  void backward(double[] envelopeGradient, double[] sliceGradient);

  /** In place: gives a slice a gain that varies in time, from the spectrum of the gain's log. */
  void amplify(double[] slice, double[] logGainSpectrum);

  /** A band in double precision. */
  static BandEnvelope of(HilbertBand band) {
    return new BandEnvelope() {
      @Override
      public int size() {
        return band.size();
      }

      @Override
      public void forward(double[] slice, double[] envelopeSpectrum) {
        band.forward(slice, envelopeSpectrum);
      }

      @Override
      public void backward(double[] envelopeGradient, double[] sliceGradient) {
        band.backward(envelopeGradient, sliceGradient);
      }

      @Override
      public void amplify(double[] slice, double[] logGainSpectrum) {
        band.amplify(slice, logGainSpectrum);
      }
    };
  }
}
