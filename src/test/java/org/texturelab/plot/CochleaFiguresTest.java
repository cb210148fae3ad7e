package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.EnvelopeKind;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.cochlea.Spacing;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.Vectors;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class CochleaFiguresTest {
  private static final int RATE = 20_000;

  /** The brightness at a time, and a fraction of the way up the plot. */
  private static int brightness(Figure figure, double seconds, double up) throws IOException {
    var place = figure.locate(seconds, seconds);
    return ImageIO.read(new ByteArrayInputStream(figure.colourMap(ColourMap.EMBER).toPng(96)))
                .getRGB((int) place.getX(), (int) (place.getMaxY() - up * place.getHeight()))
            >> 8
        & 0xFF;
  }

  private static List<PanelSeries> series(Figure figure) {
    return ((Figure.Single) figure.content).panel().series();
  }

  /** The limits on brightness are regression bounds. */
  @ParameterizedTest
  @EnumSource(EnvelopeKind.class)
  void aToneIsBrightOnlyAtItsTimeAndFrequency(EnvelopeKind kind) throws IOException {
    double[] samples = Signals.sine(1250, 0.5, 1, RATE).samples();
    Arrays.fill(samples, 0, RATE / 2, 0);
    var settings = ModelSettings.standard().withEnvelope(kind);
    var figure = CochleaFigures.cochleagram(Cochleagram.of(Sound.of(samples, RATE), settings));
    double up = Erb.number(1250) / Erb.number(10_000);
    assertThat(brightness(figure, 0.75, up)).isGreaterThan(180);
    assertThat(brightness(figure, 0.25, up)).isLessThan(60);
    assertThat(brightness(figure, 0.75, up + 0.2)).isLessThan(60);
  }

  @ParameterizedTest
  @EnumSource(EnvelopeKind.class)
  void anEnvelopePeaksAtTheTimeOfAClick(EnvelopeKind kind) {
    double[] click = new double[RATE];
    click[RATE / 4] = 1;
    var envelopes =
        Cochleagram.of(Sound.of(click, RATE), ModelSettings.standard().withEnvelope(kind));
    double[] envelope = envelopes.envelope(28);
    assertThat(envelope[Arrays.binarySearch(envelopes.times(), 0.25)])
        .isEqualTo(Vectors.peak(envelope));
  }

  @Test
  void aSineHasItsRmsAsEnvelopeAndAResidualOfRootTwo() {
    var bank = CochlearBank.standard();
    var panels =
        CochleaFigures.band(Decomposition.of(Signals.sine(1000, 0.5, 1, RATE)), bank.bandAt(1000))
            .parts();
    double rms = 0.5 * bank.response(bank.bandAt(1000), 1000) / Math.sqrt(2);
    assertThat(series(panels.get(0)).get(1).y()[200]).isCloseTo(rms, within(1e-3));
    assertThat(series(panels.get(1)).get(0).y()[200]).isCloseTo(Math.pow(rms, 0.3), within(1e-3));
    assertThat(Vectors.peak(series(panels.get(2)).get(0).y()))
        .isCloseTo(Math.sqrt(2), within(0.01));
  }

  @Test
  void aBandThatDoesNotExistIsRefused() {
    var parts = Decomposition.of(Signals.noise(0.1, RATE, 1));
    assertThatThrownBy(() -> CochleaFigures.band(parts, 32))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("31");
  }

  @ParameterizedTest
  @EnumSource(Spacing.class)
  void cochlearResponsesSquareToOne(Spacing spacing) {
    var settings = ModelSettings.standard().withCochlearSpacing(spacing).withOvercompleteness(2);
    var bank = CochlearBank.of(settings);
    var series = series(CochleaFigures.responses(bank));
    assertThat(series).hasSize(bank.size() + 1);
    for (double power : series.get(bank.size()).y()) {
      assertThat(power).isCloseTo(1, within(1e-9));
    }
    var envelopes = Cochleagram.of(Signals.noise(0.1, RATE, 1), settings);
    assertThat(CochleaFigures.cochleagram(envelopes).toSvg())
        .contains(">Frequency (Hz)<", ">Amplitude⁰·³<");
  }

  @Test
  void anOctaveFilterSpansAnOctaveToEachSide() {
    var series = series(CochleaFigures.responses(ModulationBank.octaves(ModelSettings.standard())));
    assertThat(series).hasSize(7);
    double[] hertz = series.get(5).x();
    assertThat(hertz[0]).isCloseTo(25, within(0.1));
    assertThat(hertz[hertz.length - 1]).isCloseTo(100, within(0.4));
  }

  @Test
  void silenceCanBeDrawn() {
    var parts = Decomposition.of(Sound.of(new double[2000], RATE));
    assertThat(CochleaFigures.decomposition(parts).toSvg()).doesNotContain("NaN");
    assertThat(CochleaFigures.band(parts, 3).toSvg()).doesNotContain("NaN");
  }
}
