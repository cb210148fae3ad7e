package org.texturelab.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The first promise: what was written against the last release keeps working. */
class SignaturesTest {
  @Test
  void nothingReleasedIsGoneOrChanged() throws Exception {
    List<String> released;
    try (var in = SignaturesTest.class.getResourceAsStream("signatures.txt")) {
      released = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }

    assertThat(released).contains("%maven is a magic", "texturelab synth is a command");
    assertThat(breaks(released, Signatures.current()))
        .as("Breaks of the released API. Restore it; signatures.txt changes only at a release")
        .isEmpty();
  }

  @Test
  void anAdditionPassesAndAChangeDoesNot() {
    var released = List.of("A is CLASS", "A has f(): int");

    assertThat(breaks(released, Set.of("A is CLASS", "A has f(): int", "A has g(): int")))
        .isEmpty();
    assertThat(breaks(released, Set.of("A is CLASS", "A has f(): long")))
        .containsExactly("no longer true: A has f(): int");
  }

  @Test
  void whatWasReleasedMayDemandLessButNotMore() {
    var released = List.of("A is INTERFACE", "A demands f(): int");

    assertThat(breaks(released, Set.of("A is INTERFACE", "B demands g(): int"))).isEmpty();
    assertThat(breaks(released, Set.of("A is INTERFACE", "A demands g(): int")))
        .containsExactly("new demand: A demands g(): int");
  }

  private static List<String> breaks(Collection<String> released, Set<String> current) {
    Stream<String> lost =
        released.stream().filter(line -> !isDemand(line) && !current.contains(line));
    Stream<String> demanded =
        current.stream()
            .filter(line -> isDemand(line) && !released.contains(line))
            .filter(
                line -> declares(released, line.substring(0, line.indexOf(Signatures.DEMANDS))));
    return Stream.concat(
            lost.map(line -> "no longer true: " + line),
            demanded.map(line -> "new demand: " + line))
        .toList();
  }

  private static boolean isDemand(String line) {
    return line.contains(Signatures.DEMANDS);
  }

  private static boolean declares(Collection<String> lines, String name) {
    return lines.stream().anyMatch(line -> line.startsWith(name + " is "));
  }
}
