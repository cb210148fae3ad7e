package org.texturelab.sinusoids;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How many atoms lie in each cell of one parameter, from the lowest in use to the highest. */
public final class AtomHistogram {
  private final String name;
  private final AtomParameter parameter;
  private final int first;
  private final double[] counts;

  AtomHistogram(Atoms atoms, AtomParameter parameter) {
    name = atoms.name();
    this.parameter = parameter;
    int[] cells = atoms.list().stream().mapToInt(parameter::cell).toArray();
    boolean chroma = parameter == AtomParameter.CHROMA;
    first = chroma ? 0 : Arrays.stream(cells).min().orElse(0);
    counts = new double[chroma ? 12 : Arrays.stream(cells).max().orElse(-1) - first + 1];
    for (int cell : cells) {
      counts[cell - first]++;
    }
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** What is counted. */
  public AtomParameter parameter() {
    return parameter;
  }

  /** The middle of each cell, in the parameter's unit. */
  public double[] centres() {
    return IntStream.range(0, counts.length)
        .mapToDouble(i -> parameter.valueAt(first + i + 0.5))
        .toArray();
  }

  /** The bounds of the cells, in the parameter's unit: one more than there are cells. */
  public double[] edges() {
    return IntStream.rangeClosed(0, counts.length)
        .mapToDouble(i -> parameter.valueAt(first + i))
        .toArray();
  }

  /** The number of atoms in each cell. */
  public double[] counts() {
    return counts.clone();
  }

  int indexOf(Atom atom) {
    return parameter.cell(atom) - first;
  }

  @Override
  public String toString() {
    return "Atoms of " + name + " in " + counts.length + " cells of " + parameter.label();
  }
}
