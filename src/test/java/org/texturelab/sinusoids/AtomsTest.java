package org.texturelab.sinusoids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Windows;
import org.texturelab.sinusoids.internal.atoms.TwoSlopeEnvelope;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class AtomsTest {
  private static final int RATE = 16_000;

  private static Sound tone(double hertz, double decibels) {
    return faded(hertz, Decibels.toAmplitude(decibels), Windows.tapered(RATE, RATE / 10));
  }

  private static Sound faded(double hertz, double amplitude, double[] envelope) {
    double[] x = Signals.sine(hertz, amplitude, 1, RATE).samples();
    Arrays.setAll(x, i -> x[i] * envelope[i]);
    return Sound.of(x, RATE);
  }

  private static boolean holds(Atoms atoms, double hertz) {
    return atoms.list().stream()
        .anyMatch(atom -> Math.abs(atom.frequency() - hertz) < 5 && atom.duration() > 0.5);
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void aSteadyToneIsOneAtom() {
    var atoms = Atoms.of(tone(440, -20)).where(atom -> atom.amplitude() > 0.002);
    assertThat(atoms.list()).hasSize(1);
    Atom atom = atoms.list().get(0);
    assertThat(atom.frequency()).isCloseTo(440, within(0.5));
    assertThat(atom.chroma()).isCloseTo(9, within(0.02));
    assertThat(atom.amplitude()).isCloseTo(0.1, within(0.002));
    assertThat(atom.duration()).isCloseTo(1, within(0.03));
    assertThat(atom.centroid()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void theThresholdInQuietDependsOnFrequencyAndOnPlaybackLevel() {
    // 11 dB SPL is heard at 1 kHz, but not at 100 Hz, where the threshold is about 23.
    assertThat(holds(Atoms.of(tone(1000, -85)), 1000)).isTrue();
    assertThat(Atoms.of(tone(100, -85)).list()).isEmpty();
    assertThat(holds(Atoms.of(tone(100, -85), Hearing.standard().fullScale(120)), 100)).isTrue();
  }

  @Test
  void aLoudToneMasksUpwardsMoreThanDownwards() {
    Sound sound = tone(1000, -10).minus(tone(1300, -48)).minus(tone(750, -48));
    var heard = Atoms.of(sound);
    assertThat(holds(heard, 1000)).isTrue();
    assertThat(holds(heard, 750)).isTrue();
    assertThat(holds(heard, 1300)).isFalse();
    assertThat(holds(Atoms.of(sound, Hearing.standard().withoutMasking()), 1300)).isTrue();
    assertThat(holds(Atoms.of(sound, Hearing.standard().maskingMargin(40)), 1300)).isTrue();
  }

  @Test
  void aSymmetricEnvelopeIsTheRootOfTheBartlettHannWindow() {
    var envelope = new TwoSlopeEnvelope(0.5, 0.01);
    assertThat(envelope.at(0)).isZero();
    assertThat(envelope.at(0.25)).isCloseTo(Math.sqrt(0.5), within(1e-6));
    assertThat(envelope.at(0.5)).isCloseTo(1, within(1e-6));
    assertThat(envelope.at(1)).isZero();
  }

  /** The expected values are known in advance; the tolerances are regression bounds. */
  @Test
  void analysisFindsTheAtomThatWasRendered() {
    for (double centroid : new double[] {0.38, 0.5, 0.6}) {
      var made = Atoms.of(List.of(new Atom(0.2, 0.6, 700, 0.3, centroid)), 1, RATE);
      Atom found = Atoms.of(made.sound()).where(atom -> atom.amplitude() > 0.05).list().get(0);
      assertThat(found.start()).isCloseTo(0.2, within(0.035));
      assertThat(found.duration()).isCloseTo(0.6, within(0.06));
      assertThat(found.frequency()).isCloseTo(700, within(0.5));
      assertThat(found.amplitude()).isCloseTo(0.3, within(0.01));
      assertThat(found.centroid()).isCloseTo(centroid, within(0.02));
    }
  }

  /** 12 dB is a regression bound. */
  @Test
  void theModelFollowsTheMeanEnvelopesOfNoise() {
    AtomEnvelopes envelopes = Atoms.of(Signals.noise(1, RATE, 1)).envelopes();
    for (AtomEnvelopes.Shape shape : AtomEnvelopes.Shape.values()) {
      assertThat(Signals.snr(envelopes.measured(shape), envelopes.modelled(shape)))
          .isGreaterThan(12);
    }
  }

  @Test
  void histogramsCountAtomsInTheirCells() {
    var atoms =
        Atoms.of(
            List.of(
                new Atom(0, 0.1, 440, 0.1, 0.5),
                new Atom(0.6, 0.1, 875, 0.1, 0.5),
                new Atom(0.6, 0.1, 260, 0.1, 0.5)),
            1,
            RATE);
    assertThat(atoms.histogram(AtomParameter.CHROMA).counts())
        .containsExactly(1, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0);
    assertThat(atoms.histogram(AtomParameter.FREQUENCY).centres()[9]).isCloseTo(440, within(1e-9));
    double[][] joint = atoms.joint(AtomParameter.CHROMA, AtomParameter.TIME).counts();
    assertThat(joint[9]).containsExactly(1, 0, 1);
    assertThat(joint[0]).containsExactly(0, 0, 1);
  }

  @Test
  void silenceGivesAnEmptyModelThatGivesSilence() {
    for (int length : new int[] {1, RATE}) {
      var atoms = Atoms.of(Sound.of(new double[length], RATE));
      assertThat(atoms.list()).isEmpty();
      assertThat(atoms.sound().samples()).hasSize(length).containsOnly(0);
      assertThat(atoms.draw(DrawOptions.seed(1).seconds(2)).sound().samples())
          .hasSize(2 * RATE)
          .containsOnly(0);
    }
  }

  @Test
  void badValuesAreRefusedByName() {
    assertThatThrownBy(() -> DrawOptions.seed(1).seconds(1e6)).hasMessageContaining("600");
    assertThatThrownBy(() -> new Atom(0, 0, 440, 1, 0.5)).hasMessageContaining("duration");
    assertThatThrownBy(() -> Hearing.standard().fullScale(Double.NaN))
        .hasMessageContaining("dB SPL");
    assertThatThrownBy(() -> Atoms.of(List.of(new Atom(2, 1, 440, 1, 0.5)), 1, RATE))
        .hasMessageContaining("start");
  }
}
