package org.texturelab.statistics.internal.stereo;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.statistics.internal.engine.WorkArea;

/** Gathers the classes between the channels of a recording, a block at a time. */
public final class StereoSums {

  private final ModelSettings settings;
  private final CrossSpectrum spectrum;

  // By channel and band, over all frames.
  private final double[][] sums;
  private final double[][] squares;
  private final double[][] powers;
  private final double[] products;
  private long frames;

  private StereoSums(ModelSettings settings) {
    this.settings = settings;
    spectrum = new CrossSpectrum(settings);
    products = new double[CochlearBank.of(settings).size()];
    sums = new double[2][products.length];
    powers = new double[2][products.length];
    squares = new double[2][products.length];
  }

  /** The values of each class by its key. More than two channels are refused. */
  public static Map<String, double[]> of(
      SoundStream stream, ModelSettings settings, Consumer<Sound> eachBlock) {
    requireTwo(stream);
    var sums = new StereoSums(settings);
    try (var workers = Workers.standard()) {
      stream.forEachBlock(
          Blocks.count(stream.seconds()), eachBlock.andThen(block -> sums.add(block, workers)));
    }
    return Map.of(
        new Coherence().key(), sums.spectrum.coherence(),
        new Balance().key(), Balance.of(sums.powers[0], sums.powers[1], 0),
        new ChannelCorrelation().key(), sums.correlation());
  }

  public static void requireTwo(SoundStream stream) {
    if (stream.channelCount() > 2) {
      throw new TextureLabException(
          stream.name()
              + " has "
              + stream.channelCount()
              + " channels, and a stereo texture holds two. Choose them with "
              + Remedy.of(
                  "Sound.of(new double[][] {sound.channel(0).samples(), sound.channel(1).samples()}, sound.sampleRate()).",
                  "--channel 0,1."));
    }
  }

  private void add(Sound block, Workers workers) {
    double[][] signals = new double[2][];
    Arrays.setAll(
        signals,
        channel ->
            Sound.of(Vectors.centre(block.channel(channel).samples()), block.sampleRate())
                .resample(settings.sampleRate())
                .samples());
    var grid = Grid.of(settings, Grid.trimmed(settings, signals[0].length), workers);
    double[][] spectra = new double[2][];
    workers.forEach(
        2,
        channel ->
            spectra[channel] =
                Vectors.scale(
                    Fft.spectrum(Vectors.centre(Arrays.copyOf(signals[channel], grid.length()))),
                    1.0 / grid.length()));
    spectrum.add(spectra[0], spectra[1], grid.seconds(), grid.seconds());
    var detector = new SolverBands(grid, Precision.SINGLE, workers);
    workers.forEach(
        grid.bands(),
        band -> {
          double[][] envelopes = new double[2][];
          for (int channel = 0; channel < 2; channel++) {
            double[] slice = grid.filter(band).slice(spectra[channel]);
            powers[channel][band] += grid.seconds() * grid.filter(band).power(slice);
            envelopes[channel] = detector.envelope(band, slice);
            sums[channel][band] += Vectors.sum(envelopes[channel]);
            squares[channel][band] += Vectors.dot(envelopes[channel], envelopes[channel]);
          }
          products[band] += Vectors.dot(envelopes[0], envelopes[1]);
        });
    frames += grid.frames();
  }

  private double[] correlation() {
    return IntStream.range(0, products.length)
        .mapToDouble(
            band ->
                (products[band] - sums[0][band] * sums[1][band] / frames)
                    / Math.sqrt(spread(0, band) * spread(1, band)))
        .map(value -> Math.max(-1, Math.min(1, value)))
        .toArray();
  }

  private double spread(int channel, int band) {
    double sum = sums[channel][band];
    return Math.max(WorkArea.TINY * WorkArea.TINY, squares[channel][band] - sum * sum / frames);
  }
}
