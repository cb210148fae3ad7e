package org.texturelab.player;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.dsp.Decibels;
import org.texturelab.plot.AxisScale;
import org.texturelab.plot.Figure;
import org.texturelab.plot.SoundFigures;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/**
 * Labelled audio players for one or more sounds, all at one gain. Immutable.
 *
 * <p>Sounds play at their own level, unless they would clip or are too faint to hear. Any gain is
 * stated beside the player.
 */
public final class Player {
  private static final double FAINT_PEAK_DB = -30;
  private static final double RAISED_PEAK_DB = -12;
  private static final double FULL_PEAK_DB = -1;
  private static final int FIGURE_WIDTH = 720;
  private static final int FIGURE_HEIGHT = 240;

  private final List<Track> tracks;
  private final List<Figure> figures;
  private final OptionalDouble gain;
  private final boolean loop;

  private Player(List<Track> tracks, List<Figure> figures, OptionalDouble gain, boolean loop) {
    this.tracks = tracks;
    this.figures = figures;
    this.gain = gain;
    this.loop = loop;
  }

  /** A player for each sound, labelled with its name. A long sound is cut to its first 30 s. */
  public static Player of(List<Sound> sounds) {
    if (sounds.isEmpty()) {
      throw new TextureLabException("There is nothing to play. Give at least one sound.");
    }
    return new Player(
        sounds.stream().map(Track::new).toList(), List.of(), OptionalDouble.empty(), false);
  }

  /** A player for each sound, labelled with its name. A long sound is cut to its first 30 s. */
  public static Player of(Sound... sounds) {
    return of(List.of(sounds));
  }

  /** With a spectrogram under each player, all on the same scales. */
  public Player withSpectrograms() {
    return withSpectrograms(AxisScale.LINEAR);
  }

  /**
   * With a spectrogram under each player, on this scale of frequency. Stereo gets one for each
   * channel.
   */
  public Player withSpectrograms(AxisScale scale) {
    return withFigures(
        sound ->
            sound.channelCount() == 2 && !sound.channel(0).equals(sound.channel(1))
                ? Figure.column(
                    spectrogram(sound.channel(0).named(sound.name() + ", left"), scale),
                    spectrogram(sound.channel(1).named(sound.name() + ", right"), scale))
                : spectrogram(sound, scale));
  }

  private static Figure spectrogram(Sound sound, AxisScale scale) {
    return SoundFigures.spectrogram(sound, scale).size(FIGURE_WIDTH, FIGURE_HEIGHT);
  }

  /**
   * With this figure of each sound under its player, on shared scales. Its x must be in seconds.
   */
  public Player withFigures(Function<Sound, Figure> draw) {
    var drawn =
        Figure.column(
            tracks.stream().map(track -> draw.apply(track.excerpt)).toArray(Figure[]::new));
    return new Player(tracks, drawn.sharedScales().parts(), gain, loop);
  }

  /** Playing round and round. */
  public Player loop() {
    return new Player(tracks, figures, gain, true);
  }

  /** At this gain in dB, or as near as does not clip. {@code gain(0)} is the sounds' own level. */
  public Player gain(double decibels) {
    return new Player(
        tracks,
        figures,
        OptionalDouble.of(Require.between("A gain in dB", decibels, -300, 300)),
        loop);
  }

  /** At the gain that brings the loudest peak to 1 dB below full scale. */
  public Player normalized() {
    return peak() == 0 ? this : gain(FULL_PEAK_DB - Decibels.ofAmplitude(peak()));
  }

  /** The gain that every sound is played at, in dB. */
  public double gain() {
    return Math.min(wantedGain(), -Decibels.ofAmplitude(peak())) + 0.0; // never −0
  }

  private double wantedGain() {
    double peak = Decibels.ofAmplitude(peak());
    return gain.orElse(peak() > 0 && peak < FAINT_PEAK_DB ? Math.rint(RAISED_PEAK_DB - peak) : 0);
  }

  private double peak() {
    return tracks.stream().mapToDouble(track -> track.peak).max().orElse(0);
  }

  /** The sounds, whole and at their own level. */
  public List<Sound> sounds() {
    return tracks.stream().map(track -> track.source).toList();
  }

  /** The figures under the players as one column, to save or show, if there are any. */
  public Optional<Figure> figure() {
    return figures.size() <= 1
        ? figures.stream().findFirst()
        : Optional.of(Figure.column(figures.toArray(Figure[]::new)));
  }

  /**
   * HTML that needs no other file. Where scripts run, figures get a playhead and seek on a click.
   */
  public String toHtml() {
    var html = new StringBuilder();
    for (int i = 0; i < tracks.size(); i++) {
      html.append(
          PlayerHtml.track(tracks.get(i), gain(), loop, figures.isEmpty() ? null : figures.get(i)));
    }
    return PlayerHtml.whole(html.toString(), gainRemark());
  }

  private Optional<String> gainRemark() {
    double applied = gain();
    if (applied == 0 && wantedGain() == 0) {
      return Optional.empty();
    }
    String change =
        (tracks.size() > 1 ? "All played " : "Played ")
            + Numbers.significant(Math.abs(applied), 3)
            + (applied < 0 ? " dB quieter" : " dB louder");
    return Optional.of(
        change
            + (applied < wantedGain()
                ? ", so as not to clip."
                : ". For the original level, use play(…).gain(0)."));
  }

  @Override
  public String toString() {
    var lines =
        tracks.stream()
            .flatMap(
                track -> Stream.concat(Stream.of(track.source.toString()), track.remarks.stream()));
    return Stream.concat(lines, gainRemark().stream()).collect(Collectors.joining("\n"));
  }
}
