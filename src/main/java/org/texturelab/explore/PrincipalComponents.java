package org.texturelab.explore;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.exact.Numerics;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.texture.Interpolation;
import org.texturelab.texture.Texture;

/**
 * The few directions in which a set of textures differs most (Saulnier, 2013, section 5.2). Each
 * statistic is first brought to mean 0 and variance 1 over the set, so units do not matter.
 * Components are counted from 0, largest first, and each has the sign that makes its largest
 * loading positive.
 */
public final class PrincipalComponents {
  /** A spread or a singular value this small, relative to its scale, is rounding error. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final Set<Statistic> MOMENTS = EnumSet.range(Statistic.MEAN, Statistic.KURTOSIS);

  private final List<Texture> textures;
  private final List<Statistics> statistics;
  private final List<Variable> variables;
  private final double[] means;
  private final double[] inverseSpreads;
  private final double[][] loadings;
  private final double[][] scores;

  private PrincipalComponents(
      List<Texture> textures, List<Statistics> statistics, List<Variable> variables) {
    this.textures = List.copyOf(textures);
    this.statistics = List.copyOf(statistics);
    this.variables = variables;
    double[][] rows = statistics.stream().map(this::values).toArray(double[][]::new);
    means = new double[variables.size()];
    inverseSpreads = new double[variables.size()];
    for (int j = 0; j < means.length; j++) {
      double[] column = column(rows, j);
      means[j] = Vectors.mean(column);
      Vectors.centre(column);
      double spread = Math.sqrt(Vectors.dot(column, column) / (rows.length - 1));
      inverseSpreads[j] = spread > NEGLIGIBLE * Math.abs(means[j]) ? 1 / spread : 0;
    }
    if (Vectors.peak(inverseSpreads) == 0) {
      throw new TextureLabException(
          "These textures do not differ in the statistics chosen, so they have no principal"
              + " components. Give different textures, or other classes.");
    }
    loadings = directions(Arrays.stream(rows).map(this::standardized).toArray(double[][]::new));
    scores = statistics.stream().map(this::project).toArray(double[][]::new);
  }

  /**
   * The directions in which textures differ most, after each statistic is standardized over them
   * (Saulnier, 2013, section 5.2.1). It takes some classes, or the papers' nine if none is named.
   *
   * <pre>{@code
   * double share = PrincipalComponents.of(List.of(texture, other), Statistic.C).explainedBy(1);
   * }</pre>
   */
  public static PrincipalComponents of(List<Texture> textures, Statistic... classes) {
    return of(textures, statisticsOf(textures), classes);
  }

  /** The same from statistics alone. It has no textures, and so makes none with {@link #at}. */
  public static PrincipalComponents ofStatistics(
      List<Statistics> statistics, Statistic... classes) {
    return of(List.of(), statistics, classes);
  }

  private static PrincipalComponents of(
      List<Texture> textures, List<Statistics> statistics, Statistic... classes) {
    return new PrincipalComponents(
        textures,
        statistics,
        Variable.imposed(
            first(statistics),
            classes.length == 0 ? Statistic.ofThePapers() : Set.copyOf(List.of(classes))));
  }

  private static List<Statistics> statisticsOf(List<Texture> textures) {
    return textures.stream().map(Texture::statistics).toList();
  }

  /** The components of the envelopes' mean, variance, skew and kurtosis in every band. */
  public static PrincipalComponents ofMoments(List<Texture> textures) {
    return of(textures, MOMENTS.toArray(Statistic[]::new));
  }

  /** The components of the four moments in one band, counted from 0. */
  public static PrincipalComponents ofMoments(List<Texture> textures, int band) {
    Require.between("The band", band, 0, first(statisticsOf(textures)).bands() - 1);
    return new PrincipalComponents(
        textures,
        statisticsOf(textures),
        MOMENTS.stream().map(moment -> new Variable(moment, band)).toList());
  }

  private static Statistics first(List<Statistics> textures) {
    if (textures.size() < 2) {
      throw new TextureLabException(
          "Principal components need at least 2 textures, but got " + textures.size() + ".");
    }
    return textures.get(0);
  }

  private double[] values(Statistics sound) {
    statistics.get(0).requireSameSettings(sound);
    return Variable.values(variables, sound);
  }

  private double[] standardized(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> (values[j] - means[j]) * inverseSpreads[j])
        .toArray();
  }

  static double[][] directions(double[][] rows) {
    var svd = Numerics.STRICT.singular(rows);
    return IntStream.range(0, Math.min(rows.length - 1, rows[0].length))
        .filter(k -> svd.values()[k] > NEGLIGIBLE * svd.values()[0])
        .mapToObj(k -> signed(svd.vectors()[k]))
        .toArray(double[][]::new);
  }

  /** Of loadings that tie but for rounding, as all do between two textures, the first decides. */
  private static double[] signed(double[] direction) {
    double largest = (1 - NEGLIGIBLE) * Vectors.peak(direction);
    double leader =
        Arrays.stream(direction).filter(x -> Math.abs(x) >= largest).findFirst().orElseThrow();
    return Vectors.scale(direction, Math.signum(leader));
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  /** The statistics of each sound that was analysed. */
  public List<Statistics> statistics() {
    return statistics;
  }

  /** The textures that were analysed: none, if only statistics were. */
  public List<Texture> textures() {
    return textures;
  }

  /** The statistics that were analysed, in the order of the loadings. */
  public List<Variable> variables() {
    return variables;
  }

  /** The number of components: fewer than the textures, and no more than the variables. */
  public int count() {
    return loadings.length;
  }

  /** Each component's share of the variance. They add up to 1. */
  public double[] explained() {
    double[] sums = IntStream.range(0, count()).mapToDouble(this::sumOfSquares).toArray();
    return Vectors.scale(sums, 1 / Vectors.sum(sums));
  }

  /** The share of the variance, from 0 to 1, that this many leading components explain. */
  public double explainedBy(int components) {
    Require.between("The number of components", components, 1, Integer.MAX_VALUE);
    return components >= count() ? 1 : Vectors.sum(Arrays.copyOf(explained(), components));
  }

  private double sumOfSquares(int component) {
    double[] along = scores(component);
    return Vectors.dot(along, along);
  }

  /** Where each texture lies along a component. */
  public double[] scores(int component) {
    return column(scores, Require.between("The component", component, 0, count() - 1));
  }

  /** The weight of each variable in a component. Their squares add up to 1. */
  public double[] loadings(int component) {
    return loadings[Require.between("The component", component, 0, count() - 1)].clone();
  }

  /** The scores of any texture with the same settings, one for each component. */
  public double[] project(Texture texture) {
    return project(texture.statistics());
  }

  /** The scores of any statistics with the same settings. */
  public double[] project(Statistics sound) {
    double[] standard = standardized(values(sound));
    return Arrays.stream(loadings).mapToDouble(axis -> Vectors.dot(axis, standard)).toArray();
  }

  /**
   * The texture at a point, given by its scores on the leading components; the others are 0. Those
   * of the papers' statistics that were not analysed follow by linear regression on the scores. The
   * level, the residual and the rest come from the textures near the point. Values that no sound
   * can have are brought into range, so a point far outside the set is only approached.
   */
  public Texture at(double... point) {
    requireTextures();
    Require.between("The number of scores", point.length, 1, count());
    for (double score : point) {
      Require.between("A score", score, -1e6, 1e6);
    }
    double[] whole = Arrays.copyOf(point, count());
    double[] nearness = Arrays.stream(scores).mapToDouble(own -> nearness(own, whole)).toArray();
    return at(whole, Texture.blend(textures, nearness, Interpolation.LINEAR))
        .named(
            Arrays.stream(point)
                .mapToObj(Numbers::brief)
                .collect(Collectors.joining(", ", "point (", ")")));
  }

  void requireTextures() {
    if (textures.isEmpty()) {
      throw new TextureLabException(
          "These components are of statistics alone, which cannot be synthesized. Use PrincipalComponents.of(textures).");
    }
  }

  private static double nearness(double[] a, double[] b) {
    double[] gap = a.clone();
    Vectors.addScaled(gap, -1, b);
    return 1 / (NEGLIGIBLE + Vectors.dot(gap, gap));
  }

  /** The base, with the statistics of a point that has a score on every component. */
  Texture at(double[] point, Texture base) {
    // The columns of scores are orthogonal, so a point is a weighted sum of the textures.
    double[] weights = new double[textures.size()];
    Arrays.fill(weights, 1.0 / weights.length);
    for (int k = 0; k < count(); k++) {
      Vectors.addScaled(weights, point[k] / sumOfSquares(k), scores(k));
    }
    var classes = EnumSet.copyOf(Statistic.ofThePapers());
    variables.forEach(variable -> classes.add(variable.statistic()));
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    for (Statistic statistic : classes) {
      double[] sum = new double[base.statistics().values(statistic).length];
      for (int i = 0; i < weights.length; i++) {
        Vectors.addScaled(sum, weights[i], textures.get(i).statistics().values(statistic));
      }
      values.put(statistic, sum);
    }
    // The user typed none of these values, so they are brought into range without a note.
    Statistics possible = Edits.replace(base.statistics(), values);
    values.replaceAll((statistic, unused) -> possible.values(statistic));
    return base.withValues(values);
  }

  /**
   * A smooth curve through the scores, against a parameter that has one value for each texture.
   *
   * @param parameter its name, such as "density"
   */
  public TextureCurve curve(String parameter, double... values) {
    return new TextureCurve(this, parameter, values, false);
  }

  /** Like {@link #curve}, against the logarithm of a parameter that grows by ratios. */
  public TextureCurve logCurve(String parameter, double... values) {
    return new TextureCurve(this, parameter, values, true);
  }

  @Override
  public String toString() {
    return "Principal components of "
        + variables.size()
        + " statistics in "
        + statistics.size()
        + " textures: two explain "
        + Numbers.fixed(100 * explainedBy(2), 1)
        + "%";
  }
}
