package org.texturelab.notebook;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.internal.chartpart.Chart;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.explore.Corpus;
import org.texturelab.listening.Answers;
import org.texturelab.listening.ListeningTest;
import org.texturelab.player.Player;
import org.texturelab.plot.OrderFigures;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sinusoids.SinesPlusNoise;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.synthesis.Synthesis;
import tech.tablesaw.api.Table;

/**
 * How each kind of value shows itself: by the table here, or else as its usual figure, or else as
 * text.
 *
 * @hidden internal
 */
public final class Renderers {
  private static final List<ByType<?, Display>> TABLE =
      List.of(
          new ByType<>(Display.class, display -> display),
          new ByType<>(
              Corpus.class,
              corpus ->
                  corpus.names().size() < 3
                      ? Display.text(corpus.toString())
                      : Displays.of(Notebook.plot(corpus))),
          new ByType<>(Player.class, Displays::of),
          new ByType<>(OrderSweep.class, sweep -> Captioned.of(OrderFigures.errors(sweep), sweep)),
          new ByType<>(Answers.class, answers -> Captioned.of(answers.figure(), answers)),
          new ByType<>(Decomposition.class, Captioned::of),
          new ByType<>(Synthesis.class, SynthesisDisplay::of),
          new ByType<>(SinesPlusNoise.class, Captioned::of),
          new ByType<>(Partials.class, Captioned::of),
          new ByType<>(ListeningTest.class, ListeningDisplay::of),
          new ByType<>(Chart.class, Displays::of),
          new ByType<>(Table.class, GridDisplay::of),
          new ByType<>(DMatrix.class, GridDisplay::of),
          new ByType<>(SimpleMatrix.class, matrix -> GridDisplay.of(matrix.getDDRM())),
          new ByType<>(Sound.class, sound -> Displays.of(Player.of(sound).withSpectrograms())));

  private Renderers() {}

  /** The value as a display. One with no richer form is shown as its text. */
  public static Display render(@Nullable Object value) {
    return ByType.first(TABLE, value)
        .or(() -> Plots.of(value).map(Displays::of))
        .orElseGet(() -> Display.text(text(value)));
  }

  /** Whether the value is of one of the library's types, so that declaring it shows it. */
  public static boolean isOurs(@Nullable Object value) {
    return value instanceof Table
        || (value != null && value.getClass().getName().startsWith("org.texturelab."));
  }

  /** Every type that has a richer form than text. */
  static Stream<Class<?>> types() {
    return Stream.concat(TABLE.stream().map(ByType::type), Plots.types()).distinct();
  }

  static String text(@Nullable Object value) {
    return value != null && value.getClass().isArray()
        ? ArrayText.of(value)
        : String.valueOf(value);
  }
}
