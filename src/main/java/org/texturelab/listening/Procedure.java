package org.texturelab.listening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/** What a listener is asked, and how an original and its versions become trials. */
enum Procedure {
  RATING("rating", "realism ratings", 1) {
    @Override
    List<Trial> trials(Sound original, List<Sound> versions, double seconds) {
      List<Sound> pair = Stimuli.twoExcerpts(original, seconds);
      List<Sound> rated = withOriginal(pair.get(1), versions, seconds);
      return List.of(new Trial(original.name(), Optional.of(pair.get(0)), rated));
    }
  },
  CHOICE("choice", "forced choice", 2) {
    @Override
    List<Trial> trials(Sound original, List<Sound> versions, double seconds) {
      var reference = Optional.of(Stimuli.middle(original, seconds));
      Sound first = Stimuli.middle(versions.get(0), seconds);
      return versions.stream()
          .skip(1)
          .map(other -> List.of(first, Stimuli.middle(other, seconds)))
          .map(pair -> new Trial(original.name(), reference, pair))
          .toList();
    }
  },
  IDENTIFICATION("identification", "identification", 0) {
    @Override
    List<Trial> trials(Sound original, List<Sound> versions, double seconds) {
      return withOriginal(Stimuli.middle(original, seconds), versions, seconds).stream()
          .map(heard -> new Trial(original.name(), Optional.empty(), List.of(heard)))
          .toList();
    }
  },
  TRIALS("trials", "your own trials", 0) {
    @Override
    List<Trial> trials(Sound original, List<Sound> versions, double seconds) {
      throw new TextureLabException(
          "A trial of your own needs its condition and its right answer: add(condition, right, sounds…).");
    }
  };

  private static final String ORIGINAL = "original";

  /** The value of the CSV's column {@code design}. */
  final String key;

  final String description;
  final int fewestVersions;

  Procedure(String key, String description, int fewestVersions) {
    this.key = key;
    this.description = description;
    this.fewestVersions = fewestVersions;
  }

  abstract List<Trial> trials(Sound original, List<Sound> versions, double seconds);

  private static List<Sound> withOriginal(Sound excerpt, List<Sound> versions, double seconds) {
    var all = new ArrayList<>(List.of(excerpt.named(ORIGINAL)));
    for (Sound version : versions) {
      if (version.name().equals(ORIGINAL)) {
        throw new TextureLabException(
            "The test adds the condition \"original\" itself. Leave that version out, or rename"
                + " it with named(\"…\").");
      }
      all.add(Stimuli.middle(version, seconds));
    }
    return List.copyOf(all);
  }
}
