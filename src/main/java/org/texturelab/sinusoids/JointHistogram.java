package org.texturelab.sinusoids;

import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;

/** How many atoms lie in each pair of cells of two parameters. */
public final class JointHistogram {
  private final AtomHistogram x;
  private final AtomHistogram y;
  private final double[][] counts;

  JointHistogram(Atoms atoms, AtomParameter across, AtomParameter up) {
    if (across == up) {
      throw new TextureLabException(
          "A joint histogram needs two different parameters. For one, use histogram(" + up + ").");
    }
    x = atoms.histogram(across);
    y = atoms.histogram(up);
    counts = new double[x.counts().length][y.counts().length];
    for (Atom atom : atoms.list()) {
      counts[x.indexOf(atom)][y.indexOf(atom)]++;
    }
  }

  /** The first parameter alone, with its cells. */
  public AtomHistogram x() {
    return x;
  }

  /** The second parameter alone, with its cells. */
  public AtomHistogram y() {
    return y;
  }

  /** The number of atoms, as {@code [x][y]}. */
  public double[][] counts() {
    return Vectors.copy(counts);
  }

  @Override
  public String toString() {
    return "Atoms of "
        + x.name()
        + " by "
        + x.parameter().label()
        + " and "
        + y.parameter().label();
  }
}
