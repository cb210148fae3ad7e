package org.texturelab.sinusoids;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.sinusoids.internal.atoms.AtomFinder;
import org.texturelab.sinusoids.internal.atoms.AtomRenderer;
import org.texturelab.sinusoids.internal.atoms.AtomValues;
import org.texturelab.sound.Sound;

/**
 * A sound as a cloud of short sinusoids, after Jensen (2008). It can be added up again as it is, or
 * serve as the distribution from which new atoms are drawn. Immutable.
 */
public final class Atoms {
  private static final double HOP_SECONDS = 0.01;

  private final String name;
  private final int sampleRate;
  private final int length;
  private final List<Atom> atoms;
  private final AtomEnvelopes envelopes;

  Atoms(String name, int sampleRate, int length, List<Atom> atoms, AtomEnvelopes envelopes) {
    this.name = name;
    this.sampleRate = sampleRate;
    this.length = length;
    this.atoms = atoms.stream().sorted(Comparator.comparingDouble(Atom::start)).toList();
    this.envelopes = envelopes;
  }

  private Atoms(String name, int sampleRate, int length, List<Atom> atoms) {
    this(name, sampleRate, length, atoms, new AtomEnvelopes.Sums().means(name));
  }

  /**
   * The audible atoms of a sound: short sinusoids, each with a start and duration in seconds, a
   * frequency in hertz, an amplitude and a time centroid (Jensen, 2008). They are found every 10
   * ms, and silence has none.
   *
   * <pre>{@code
   * Sound drawn = Atoms.of(flute).draw(1).sound();
   * }</pre>
   */
  public static Atoms of(Sound sound) {
    return of(sound, Hearing.standard());
  }

  /** The atoms of a sound that this listener hears. */
  public static Atoms of(Sound sound, Hearing hearing) {
    return of(Partials.of(sound, PartialSettings.standard().withHop(HOP_SECONDS)), hearing);
  }

  /** The atoms that this listener hears among partials from an analysis of your own. */
  public static Atoms of(Partials partials, Hearing hearing) {
    var atoms = new ArrayList<Atom>();
    var envelopes = new AtomEnvelopes.Sums();
    var finder =
        new AtomFinder(
            partials.hopSeconds(),
            partials.seconds(),
            (values, envelope) -> {
              atoms.add(atom(values));
              envelopes.add(envelope, values.centroid());
            });
    finder.find(partials.tracks(), partials.frames(), hearing::audible);
    return new Atoms(
        partials.name(),
        partials.sampleRate(),
        partials.length(),
        atoms,
        envelopes.means(partials.name()));
  }

  private static Atom atom(AtomValues v) {
    return new Atom(v.start(), v.duration(), v.frequency(), v.amplitude(), v.centroid());
  }

  private static AtomValues values(Atom a) {
    return new AtomValues(a.start(), a.duration(), a.frequency(), a.amplitude(), a.centroid());
  }

  /** Your own atoms, in a sound of this length in seconds and this rate in hertz. */
  public static Atoms of(List<Atom> atoms, double seconds, int sampleRate) {
    Require.between("The sample rate", sampleRate, Limits.MIN_SAMPLE_RATE, Limits.MAX_SAMPLE_RATE);
    Require.between("The length in seconds", seconds, 1.0 / sampleRate, Limits.MAX_OUTPUT_SECONDS);
    atoms.forEach(atom -> Require.between("An atom's start in seconds", atom.start(), 0, seconds));
    return new Atoms("sound", sampleRate, (int) Math.round(seconds * sampleRate), atoms);
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** The same atoms under another name. */
  public Atoms named(String name) {
    return new Atoms(name, sampleRate, length, atoms, envelopes.named(name));
  }

  /** In hertz. */
  public int sampleRate() {
    return sampleRate;
  }

  /** The length of the sound. */
  public double seconds() {
    return (double) length / sampleRate;
  }

  /** The atoms, in the order in which they start. */
  public List<Atom> list() {
    return atoms;
  }

  /** Only the atoms that pass a test, as in {@code where(atom -> atom.duration() > 0.1)}. */
  public Atoms where(Predicate<Atom> test) {
    return new Atoms(name, sampleRate, length, atoms.stream().filter(test).toList());
  }

  /** The mean envelopes that the analysis measured. Drawn, chosen or hand-made atoms have none. */
  public AtomEnvelopes envelopes() {
    return envelopes;
  }

  /** The distribution of one parameter. */
  public AtomHistogram histogram(AtomParameter parameter) {
    return new AtomHistogram(this, parameter);
  }

  /** The joint distribution of two parameters. */
  public JointHistogram joint(AtomParameter x, AtomParameter y) {
    return new JointHistogram(this, x, y);
  }

  /**
   * As many new atoms, from the distributions of these, with the dependencies of Jensen's model.
   */
  public Atoms draw(long seed) {
    return draw(DrawOptions.seed(seed));
  }

  /** New atoms from the distributions of these. */
  public Atoms draw(DrawOptions options) {
    int samples = (int) Math.max(1, Math.round(options.length().orElse(0) * sampleRate));
    int drawnLength = options.length().isPresent() ? samples : length;
    double stretch = (double) drawnLength / Math.max(1, length);
    return new Atoms(
        name + ", drawn", sampleRate, drawnLength, AtomSampler.draw(atoms, stretch, options));
  }

  /** The sum of the atoms, each under its two-slope envelope, in mono. */
  public Sound sound() {
    var values = atoms.stream().map(Atoms::values).toList();
    return Sound.of(AtomRenderer.render(values, sampleRate, length), sampleRate)
        .named(name + " (atoms)");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atoms that
        && name.equals(that.name)
        && sampleRate == that.sampleRate
        && length == that.length
        && atoms.equals(that.atoms);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, sampleRate, length, atoms);
  }

  @Override
  public String toString() {
    return name
        + ": "
        + atoms.size()
        + (atoms.size() == 1 ? " atom in " : " atoms in ")
        + Numbers.significant(seconds(), 3)
        + " s";
  }
}
