package org.texturelab.listening;

import java.util.List;
import org.texturelab.dsp.Vectors;

/** So many of so many answers, with Wilson's 95% score interval, which holds up near 0 and 1. */
record Proportion(int count, int total) {
  private static final double Z = 1.959963984540054;

  static Proportion of(List<Answer> answers) {
    return new Proportion((int) Vectors.sum(Groups.scores(answers)), answers.size());
  }

  double value() {
    return (double) count / total;
  }

  double low() {
    return count == 0 ? 0 : bound(-1);
  }

  double high() {
    return count == total ? 1 : bound(1);
  }

  private double bound(int side) {
    double spread = Z * Math.sqrt(count * (1 - value()) + Z * Z / 4);
    return (count + Z * Z / 2 + side * spread) / (total + Z * Z);
  }
}
