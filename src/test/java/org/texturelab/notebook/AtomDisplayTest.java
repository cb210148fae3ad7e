package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texturelab.plot.AtomFigures;
import org.texturelab.sinusoids.Atom;
import org.texturelab.sinusoids.AtomParameter;
import org.texturelab.sinusoids.Atoms;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Signals;

class AtomDisplayTest {
  private static List<Object> values(Atoms atoms) {
    return List.of(
        atoms,
        atoms.envelopes(),
        atoms.histogram(AtomParameter.DURATION),
        atoms.joint(AtomParameter.FREQUENCY, AtomParameter.CHROMA));
  }

  @Test
  void everyValueShowsItselfAndTabulatesEvenWithOneAtomOrNone() {
    for (Atoms atoms :
        List.of(
            Atoms.of(Signals.noise(0.3, 8000, 1)),
            Atoms.of(List.of(new Atom(0, 0.1, 440, 0.1, 0.5)), 1, 8000),
            Atoms.of(Sound.of(new double[800], 8000)))) {
      for (Object value : values(atoms)) {
        assertThat(Renderers.render(value).bundle()).containsKey("image/png");
        assertThat(Notebook.table(value).columnNames()).startsWith("sound");
      }
      assertThat(Notebook.table(atoms).rowCount()).isEqualTo(atoms.list().size());
      assertThat(AtomFigures.histograms(atoms).toSvg()).contains("<svg");
    }
  }

  @Test
  void aJointTableHasEachCountBesideItsCell() {
    var atoms =
        Atoms.of(
            List.of(new Atom(0, 0.1, 440, 0.1, 0.5), new Atom(0.3, 0.1, 262, 0.1, 0.5)), 1, 8000);
    var table = Notebook.table(atoms.joint(AtomParameter.TIME, AtomParameter.CHROMA));
    var filled = table.where(table.intColumn("atoms").isPositive());
    assertThat(filled.doubleColumn("chroma").asDoubleArray()).containsExactly(9, 0);
  }
}
