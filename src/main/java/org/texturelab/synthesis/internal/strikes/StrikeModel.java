package org.texturelab.synthesis.internal.strikes;

import java.util.List;
import org.texturelab.dsp.Vectors;

/** How a sound's tones are struck. The public {@code Strikes} describes each part. */
public record StrikeModel(List<Kind> kinds, double spread, double clickSeconds, double clickShare) {
  /** A set of tones that sound together, and how often they do. */
  public record Kind(double perSecond, List<Mode> modes) {}

  /** A decaying tone. */
  public record Mode(double hertz, double amplitude, double seconds) {}

  double perSecond() {
    return Vectors.sum(kinds.stream().mapToDouble(Kind::perSecond).toArray());
  }

  /** The kind at a place from 0 to 1, when each takes up its share of the strikes. */
  int kindAt(double place) {
    int kind = 0;
    double left = place * perSecond();
    while (kind < kinds.size() - 1 && left > kinds.get(kind).perSecond()) {
      left -= kinds.get(kind++).perSecond();
    }
    return kind;
  }
}
