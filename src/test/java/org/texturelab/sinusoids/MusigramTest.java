package org.texturelab.sinusoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.notebook.Notebook;
import org.texturelab.plot.Figure;
import org.texturelab.sound.Sound;
import org.texturelab.table.MusigramTables;
import org.texturelab.testing.Outside;
import tech.tablesaw.api.Table;

/**
 * The expected values follow from the signals. The tolerances, and the bounds on a rhythm's
 * strength, are regression bounds.
 */
class MusigramTest {
  private static Sound sine(double hertz, double amplitude, double seconds, int rate) {
    double[] samples = new double[(int) (seconds * rate)];
    Arrays.setAll(samples, i -> amplitude * StrictMath.sin(2 * Math.PI * hertz * i / rate));
    return Sound.of(samples, rate);
  }

  private static Sound clicks(DoubleStream times, double seconds, int rate) {
    double[] samples = new double[(int) (seconds * rate)];
    times.takeWhile(time -> time < seconds).forEach(time -> samples[(int) (time * rate)] = 1);
    return Sound.of(samples, rate);
  }

  private static int highest(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> values[i]))
        .orElseThrow();
  }

  private static String pitchClass(double[] chroma) {
    return Musigram.PITCH_CLASSES.get(highest(chroma));
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 22_050, 44_100})
  void clicksAt120BpmPeakAtHalfASecondThroughout(int rate) {
    var musigram = Musigram.of(clicks(DoubleStream.iterate(0.123, t -> t + 0.5), 6, rate));
    assertThat(musigram.intervals()[highest(musigram.meanRhythm())]).isEqualTo(0.5);
    for (double[] column : musigram.rhythmogram()) {
      assertThat(musigram.intervals()[highest(column)]).isEqualTo(0.5);
      assertThat(Vectors.peak(column)).isBetween(0.7, 1.0);
    }
  }

  @Test
  void theRhythmogramFollowsAChangeOfTempo() {
    var musigram =
        Musigram.of(clicks(DoubleStream.iterate(0.1, t -> t + (t < 8 ? 0.6 : 0.35)), 16, 8000));
    assertThat(musigram.intervals()[highest(musigram.rhythmogram()[60])]).isEqualTo(0.6);
    assertThat(musigram.intervals()[highest(musigram.rhythmogram()[260])]).isEqualTo(0.35);
  }

  @Test
  void steadySoundsHaveNoRhythm() {
    assertThat(Vectors.peak(Musigram.of(sine(440, 0.5, 4, 8000)).meanRhythm())).isLessThan(0.2);
    assertThat(Vectors.peak(Musigram.of(Examples.whiteNoise(4, 1)).meanRhythm())).isLessThan(0.2);
  }

  @ParameterizedTest
  @ValueSource(ints = {8000, 22_050, 96_000})
  void a4PeaksAtAWithItsAmplitude(int rate) {
    var musigram = Musigram.of(sine(440, 0.5, 1, rate));
    assertThat(List.of(musigram.chromagram())).allMatch(column -> pitchClass(column).equals("A"));
    assertThat(musigram.chromagram()[10][9]).isCloseTo(0.5, within(0.005));
    assertThat(Vectors.sum(musigram.meanChroma())).isCloseTo(1, within(1e-12));
  }

  @Test
  void everyKeyFromC2ToB7FallsInItsClass() {
    for (int key = 36; key <= 107; key++) {
      var musigram = Musigram.of(sine(440 * StrictMath.pow(2, (key - 69) / 12.0), 1, 0.6, 10_000));
      assertThat(highest(musigram.meanChroma())).as("key %d", key).isEqualTo(key % 12);
    }
  }

  @Test
  void aRecordedFlutesA4PeaksAtA() {
    Sound flute = Sound.load(Outside.shared("recordings/music/flute-A4.wav"));
    assertThat(pitchClass(Musigram.of(flute).meanChroma())).isEqualTo("A");
  }

  @Test
  void chromaCorrelationIgnoresOctaveAndLevel() {
    var a4 = Musigram.of(sine(440, 1, 1, 8000));
    assertThat(a4.chromaCorrelation(Musigram.of(sine(880, 0.01, 1, 16_000)))).isGreaterThan(0.99);
    assertThat(a4.chromaCorrelation(Musigram.of(sine(622.25, 1, 1, 8000))))
        .isCloseTo(-1 / 11.0, within(0.03));
  }

  @Test
  void aKilohertzLiesNearEightBarkAndNineDecibelsHalveItsLoudness() {
    var loud = Musigram.of(sine(1000, 1, 1, 16_000));
    double[] column = loud.timbregram()[10];
    int band = highest(column);
    assertThat(loud.barks()[band]).isEqualTo(8);
    assertThat(column[band]).isCloseTo(1, within(0.05));
    assertThat(Musigram.of(sine(1000, Math.sqrt(0.125), 1, 44_100)).timbregram()[10][band])
        .isCloseTo(column[band] / 2, within(0.005));
  }

  @Test
  void theMelodyHasItsBeatAndItsScale() {
    var musigram = Musigram.of(Examples.melody());
    assertThat(musigram.intervals()[highest(musigram.meanRhythm())]).isEqualTo(0.5);
    double[] chroma = musigram.meanChroma();
    var strongestFirst =
        IntStream.range(0, 12).boxed().sorted(Comparator.comparingDouble(i -> -chroma[i]));
    assertThat(strongestFirst.limit(5).map(Musigram.PITCH_CLASSES::get))
        .containsOnly("A", "C", "D", "E", "G");
  }

  @Test
  void theFluteOpensOnA() {
    assertThat(pitchClass(Musigram.of(Examples.flute(2, 1)).meanChroma())).isEqualTo("A");
  }

  @ParameterizedTest
  @CsvSource({"8000, 8000", "1, 44100", "300, 1"})
  void silenceOfAnyLengthAndRateIsZeroAndCanBeShown(int length, int rate) {
    var silence = Musigram.of(Sound.of(new double[length], rate));
    assertThat(silence.meanChroma()).hasSize(12).containsOnly(0);
    assertThat(silence.meanRhythm()).containsOnly(0);
    assertThat(Vectors.join(silence.timbregram())).containsOnly(0);
    assertThat(silence.chromaCorrelation(silence)).isZero();
    assertThat(Notebook.plot(silence).toSvg()).contains("Chromagram");
  }

  @Test
  void comparedMusigramsStandSideBySide() {
    var loud = Musigram.of(sine(440, 1, 1, 8000).named("loud <a>"));
    var soft = Musigram.of(sine(440, 0.1, 2, 16_000).named("soft"));
    Figure both = Notebook.compare(loud, soft);
    assertThat(both.parts()).map(Figure::title).containsExactly("loud <a>", "soft");
    assertThat(both.parts().get(1).parts())
        .map(Figure::title)
        .containsExactly("Spectrogram", "Rhythmogram", "Timbregram", "Chromagram");
    assertThat(both.toSvg()).contains("loud &lt;a&gt;");
  }

  @Test
  void theTableHoldsEveryCellAtItsPlace() {
    var musigram = Musigram.of(sine(440, 0.5, 1, 8000));
    Table table = Notebook.table(musigram);
    assertThat(table.rowCount()).isEqualTo(21 * (191 + musigram.barks().length + 12));
    Table a = table.where(table.stringColumn("pitch_class").isEqualTo("A"));
    assertThat(a.doubleColumn("time_s").asDoubleArray()).isEqualTo(musigram.times());
    assertThat(a.doubleColumn("value").getDouble(10)).isEqualTo(musigram.chromagram()[10][9]);
    assertThat(a.doubleColumn("bark").countMissing()).isEqualTo(21);
    assertThat(MusigramTables.meanChroma(musigram).doubleColumn("share").asDoubleArray())
        .isEqualTo(musigram.meanChroma());
  }
}
