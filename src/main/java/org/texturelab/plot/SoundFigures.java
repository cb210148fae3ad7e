package org.texturelab.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Fft;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrogram;

/** Figures of a sound itself. */
public final class SoundFigures {
  private static final double LOWEST_LOG_HERTZ = 20;
  // Log and ERB axes stretch the low frequencies, which then need finer bins.
  private static final double LONG_WINDOW_SECONDS = 0.05;

  private static final int MAX_TRACE_POINTS = 2_000_000;

  private SoundFigures() {}

  /** Amplitude against time, with a panel for each channel. */
  public static Figure waveform(Sound sound) {
    double reach = sound.peak() > 0 ? 1.05 * sound.peak() : 1;
    Figure[] channels =
        IntStream.range(0, sound.channelCount())
            .mapToObj(
                c ->
                    Figure.of(
                            time(sound.seconds()),
                            Axis.linear("Amplitude").initialRange(-reach, reach),
                            trace(sound.channel(c)))
                        .title("Channel " + c)
                        .size(720, 200))
            .toArray(Figure[]::new);
    return (channels.length == 1 ? channels[0] : Figure.column(channels)).title(sound.name());
  }

  /** Level by time and frequency, on this scale of frequency. */
  public static Figure spectrogram(Sound sound, AxisScale scale) {
    double rate = sound.sampleRate();
    int longWindow = Fft.powerOfTwo(Math.max(64, (int) (LONG_WINDOW_SECONDS * rate)));
    return spectrogram(
        scale == AxisScale.LINEAR
            ? Spectrogram.of(sound)
            : Spectrogram.of(sound, longWindow / rate),
        scale);
  }

  /** A spectrogram with a window of your choice, on this scale of frequency. */
  public static Figure spectrogram(Spectrogram spectrogram, AxisScale scale) {
    double[] hertz = spectrogram.frequencies();
    double top = hertz[hertz.length - 1];
    double bottom =
        scale == AxisScale.LOG ? Math.max(hertz[1], Math.min(LOWEST_LOG_HERTZ, top / 100)) : 0;
    return Figure.of(
            time(spectrogram.seconds()),
            Axis.frequency(scale).range(bottom, top),
            HeatMap.decibels("Level (dBFS)", spectrogram.times(), hertz, spectrogram.power()))
        .title(spectrogram.name())
        .altText(
            "Spectrogram of "
                + spectrogram.name()
                + ", over "
                + Numbers.brief(spectrogram.seconds())
                + " s and up to "
                + Numbers.brief(top)
                + " Hz");
  }

  /** Every sample, or in a very long sound the lowest and highest of each short block. */
  private static Series trace(Sound mono) {
    double[] samples = mono.samples();
    int block = 2 * (samples.length / MAX_TRACE_POINTS + 1);
    var kept = IntStream.builder();
    for (int start = 0; start < samples.length; start += block) {
      int low = start;
      int high = start;
      for (int i = start + 1; i < Math.min(samples.length, start + block); i++) {
        low = samples[i] < samples[low] ? i : low;
        high = samples[i] >= samples[high] ? i : high;
      }
      kept.add(Math.min(low, high)).add(Math.max(low, high));
    }
    int[] at = kept.build().toArray();
    return Series.line(
        "",
        Arrays.stream(at).mapToDouble(i -> (double) i / mono.sampleRate()).toArray(),
        Arrays.stream(at).mapToDouble(i -> samples[i]).toArray());
  }

  private static Axis time(double seconds) {
    return Axis.time().range(0, seconds > 0 ? seconds : 1);
  }
}
