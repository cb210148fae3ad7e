package org.texturelab.listening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.Sound;

/**
 * The check of Woods, Siegel, Traer and McDermott (2017). Of three tones, one is 6 dB quieter, and
 * one is in opposite phase at the two ears. Over loudspeakers that one cancels, and seems the
 * quietest.
 */
final class HeadphoneCheck {
  /** Five of its six trials must be right. */
  static final double PASS = 5 / 6.0;

  private static final List<String> ANSWERS = List.of("First", "Second", "Third");

  private HeadphoneCheck() {}

  /** A trial for each order of the tones. */
  static List<Trial> trials() {
    double[] tone = Sound.tone(200, 1, 8000).atLevel(-26).faded(0.1).samples();
    Sound plain = Sound.of(new double[][] {tone, tone}, 8000).named("plain");
    Sound opposite =
        Sound.of(new double[][] {tone, Vectors.scale(tone.clone(), -1)}, 8000).named("opposite");
    var trials = new ArrayList<Trial>();
    for (List<Sound> others : List.of(List.of(plain, opposite), List.of(opposite, plain))) {
      for (String right : ANSWERS) {
        var tones = new ArrayList<>(others);
        tones.add(ANSWERS.indexOf(right), plain.gain(-6).named("quiet"));
        var question =
            new Trial.Question(
                "Which of the three tones is the quietest?",
                ANSWERS,
                right,
                "headphones",
                Trial.Role.HEADPHONES);
        trials.add(new Trial("tones", Optional.empty(), tones, Optional.of(question)));
      }
    }
    return trials;
  }
}
