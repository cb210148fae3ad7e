package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sinusoids.Atom;
import org.texturelab.sinusoids.AtomEnvelopes;
import org.texturelab.sinusoids.AtomHistogram;
import org.texturelab.sinusoids.AtomParameter;
import org.texturelab.sinusoids.Atoms;
import org.texturelab.sinusoids.JointHistogram;
import org.texturelab.sinusoids.Musigram;

/** Atoms, their envelopes and their distributions, after Figures 1 to 3 of Jensen (2008). */
public final class AtomFigures {
  private static final int COLUMNS = 600;
  private static final int ROWS_PER_OCTAVE = 18;
  private static final double LOWEST_HZ = 40;

  private AtomFigures() {}

  /** Each atom as a level stroke from its start to its end, coloured by its peak amplitude. */
  public static Figure cloud(Atoms atoms) {
    double top = Math.max(2 * LOWEST_HZ, atoms.sampleRate() / 2.0);
    double[] hertz = new double[row(top) + 1];
    Arrays.setAll(hertz, j -> LOWEST_HZ * StrictMath.pow(2, (double) j / ROWS_PER_OCTAVE));
    double step = Math.max(atoms.seconds(), 0.01) / COLUMNS;
    double[] times = new double[COLUMNS];
    Arrays.setAll(times, i -> (i + 0.5) * step);
    double[][] powers = new double[COLUMNS][hertz.length];
    for (Atom atom : atoms.list()) {
      int row = Math.max(0, Math.min(hertz.length - 1, row(atom.frequency())));
      double end = Math.min(COLUMNS, (atom.start() + atom.duration()) / step);
      for (int i = (int) (atom.start() / step); i < end; i++) {
        powers[i][row] = Math.max(powers[i][row], atom.amplitude() * atom.amplitude());
      }
    }
    return Figure.of(
            Axis.time(),
            Axis.frequency(AxisScale.LOG),
            HeatMap.decibels("Peak amplitude (dB)", times, hertz, powers))
        .title(atoms.toString());
  }

  private static int row(double hertz) {
    return (int)
        Math.round(ROWS_PER_OCTAVE * StrictMath.log(hertz / LOWEST_HZ) / StrictMath.log(2));
  }

  /** The mean envelope of each shape that occurs, and its two-slope model dashed. */
  public static Figure envelopes(AtomEnvelopes envelopes) {
    var series = new ArrayList<Series>();
    double[] x = envelopes.positions();
    int colour = 0;
    for (AtomEnvelopes.Shape shape : AtomEnvelopes.Shape.values()) {
      if (envelopes.count(shape) > 0) {
        String name = shape.label() + " (" + envelopes.count(shape) + ")";
        series.add(Series.line(name, x, envelopes.measured(shape)).colour(colour));
        series.add(Series.line("", x, envelopes.modelled(shape)).colour(colour).dashed());
      }
      colour++;
    }
    return Figure.of(
            Axis.linear("Share of the atom's duration").range(0, 1),
            Axis.linear("Amplitude over its peak").range(0, 1.05),
            series)
        .title(
            envelopes.name()
                + (series.isEmpty()
                    ? ": no measured envelopes"
                    : ": mean envelopes (solid) and their models (dashed)"));
  }

  /** The histogram of every parameter, with a line for each set of atoms. */
  public static Figure histograms(Atoms... sets) {
    if (sets.length == 0) {
      throw new TextureLabException("There is nothing to draw. Give at least one set of Atoms.");
    }
    var panels = new ArrayList<Figure>();
    for (AtomParameter parameter : AtomParameter.values()) {
      var series = new ArrayList<Series>();
      for (int i = 0; i < sets.length; i++) {
        String name = panels.isEmpty() && sets.length > 1 ? sets[i].name() : "";
        series.add(outline(name, sets[i].histogram(parameter)).inTurn(i));
      }
      panels.add(Figure.of(axis(parameter), Axis.linear("Atoms"), series));
    }
    return Figure.grid(2, panels)
        .title(sets.length == 1 ? sets[0].toString() : "Histograms of atoms")
        .size(900, 600);
  }

  /** The number of atoms in each cell. */
  public static Figure histogram(AtomHistogram histogram) {
    return Figure.of(axis(histogram.parameter()), Axis.linear("Atoms"), outline("", histogram))
        .title(histogram.name());
  }

  /** Steps that rise from zero and return to it, so that several histograms can share a panel. */
  private static Series outline(String name, AtomHistogram histogram) {
    double[] edges = histogram.edges();
    double[] counts = histogram.counts();
    double[] x = new double[2 * edges.length];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> edges[i / 2]);
    Arrays.setAll(y, i -> i == 0 || i == y.length - 1 ? 0 : counts[(i - 1) / 2]);
    return Series.line(name, x, y);
  }

  /** The four joint distributions that drawing follows, and two that it does not by default. */
  public static Figure joints(Atoms atoms) {
    return Figure.grid(
            2,
            Stream.of(
                    atoms.joint(AtomParameter.FREQUENCY, AtomParameter.AMPLITUDE),
                    atoms.joint(AtomParameter.FREQUENCY, AtomParameter.DURATION),
                    atoms.joint(AtomParameter.TIME, AtomParameter.CHROMA),
                    atoms.joint(AtomParameter.AMPLITUDE, AtomParameter.CENTROID),
                    atoms.joint(AtomParameter.TIME, AtomParameter.AMPLITUDE),
                    atoms.joint(AtomParameter.AMPLITUDE, AtomParameter.DURATION))
                .map(joint -> joint(joint).title(""))
                .toList())
        .title(atoms.name() + ": joint distributions")
        .size(900, 760);
  }

  /** The logarithm of the number of atoms in each pair of cells. Empty cells are blank. */
  public static Figure joint(JointHistogram joint) {
    Axis x = axis(joint.x().parameter());
    Axis y = axis(joint.y().parameter());
    if (Vectors.sum(joint.x().counts()) == 0) {
      return Figure.of(x, y, List.of()).title(joint.x().name() + ": no atoms");
    }
    double[][] counts = joint.counts();
    for (double[] column : counts) {
      Arrays.setAll(column, j -> column[j] > 0 ? StrictMath.log10(column[j]) : Double.NaN);
    }
    return Figure.of(
            x, y, HeatMap.of("Atoms (log₁₀)", joint.x().centres(), joint.y().centres(), counts))
        .title(joint.x().name());
  }

  private static Axis axis(AtomParameter parameter) {
    return switch (parameter) {
      case FREQUENCY -> Axis.frequency(AxisScale.LOG);
      case CHROMA -> Axis.categories(parameter.label(), Musigram.PITCH_CLASSES);
      case DURATION -> Axis.log(parameter.label());
      case AMPLITUDE, TIME, CENTROID -> Axis.linear(parameter.label());
    };
  }
}
