package org.texturelab.listening;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texturelab.sound.Sound;

/**
 * One screen of a test.
 *
 * @param sound the name of the original
 * @param reference the excerpt that is played first, and said to be the original
 * @param judged the excerpts to judge, each named after its condition, in the author's order
 */
record Trial(String sound, Optional<Sound> reference, List<Sound> judged) {
  Stream<Sound> excerpts() {
    return Stream.concat(reference.stream(), judged.stream());
  }
}
