package org.texturelab.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.AtomEnvelopes;
import org.texturelab.sinusoids.AtomHistogram;
import org.texturelab.sinusoids.AtomParameter;
import org.texturelab.sinusoids.Atoms;
import org.texturelab.sinusoids.JointHistogram;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** The tables of atoms, their distributions and their envelopes. */
public final class AtomTables {
  private AtomTables() {}

  /**
   * A row for each atom: sound, frequency_hz, chroma, amplitude_db, duration_s, start_s, centroid.
   */
  public static Table of(Atoms atoms) {
    return Tables.ofSound(
        "Atoms",
        atoms.name(),
        Arrays.stream(AtomParameter.values())
            .map(p -> DoubleColumn.create(p.key(), atoms.list().stream().mapToDouble(p::of)))
            .toArray(DoubleColumn[]::new));
  }

  /** A row for each cell: sound, its centre under the parameter's key, atoms. */
  public static Table of(AtomHistogram histogram) {
    return Tables.ofSound(
        "Histogram of atoms",
        histogram.name(),
        DoubleColumn.create(histogram.parameter().key(), histogram.centres()),
        counts(histogram.counts()));
  }

  /** A row for each pair of cells: sound, the two centres, atoms. */
  public static Table of(JointHistogram joint) {
    double[] x = joint.x().centres();
    double[] y = joint.y().centres();
    int rows = x.length * y.length;
    return Tables.ofSound(
        "Joint histogram of atoms",
        joint.x().name(),
        DoubleColumn.create(
            joint.x().parameter().key(),
            IntStream.range(0, rows).mapToDouble(i -> x[i / y.length])),
        DoubleColumn.create(
            joint.y().parameter().key(),
            IntStream.range(0, rows).mapToDouble(i -> y[i % y.length])),
        counts(Vectors.join(joint.counts())));
  }

  /** A row for each position: sound, position, and each shape's mean and model. */
  public static Table of(AtomEnvelopes envelopes) {
    Table table =
        Tables.ofSound(
            "Envelopes of atoms",
            envelopes.name(),
            DoubleColumn.create("position", envelopes.positions()));
    for (AtomEnvelopes.Shape shape : AtomEnvelopes.Shape.values()) {
      table.addColumns(
          DoubleColumn.create(shape.label(), envelopes.measured(shape)),
          DoubleColumn.create(shape.label() + "_model", envelopes.modelled(shape)));
    }
    return table;
  }

  private static IntColumn counts(double[] counts) {
    return IntColumn.create("atoms", Arrays.stream(counts).mapToInt(count -> (int) count));
  }
}
