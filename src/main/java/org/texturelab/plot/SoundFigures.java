package org.texturelab.plot;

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

  private SoundFigures() {}

  /** Amplitude against time, with a panel for each channel. */
  public static Figure waveform(Sound sound) {
    double[] times =
        IntStream.range(0, sound.length())
            .mapToDouble(i -> (double) i / sound.sampleRate())
            .toArray();
    double reach = sound.peak() > 0 ? 1.05 * sound.peak() : 1;
    Figure[] channels =
        IntStream.range(0, sound.channelCount())
            .mapToObj(
                c ->
                    Figure.of(
                            time(sound.seconds()),
                            Axis.linear("Amplitude").range(-reach, reach),
                            Series.line("", times, sound.channel(c).samples()))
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

  private static Axis time(double seconds) {
    return Axis.time().range(0, seconds > 0 ? seconds : 1);
  }
}
