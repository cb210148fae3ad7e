package org.texturelab.app.ijava;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.aether.repository.RemoteRepository;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.text.MissingFile;

/** Reads the arguments of the magics that fetch libraries. */
final class MavenMagics {
  private static final Set<String> USUAL_SCOPES = Set.of("compile", "runtime", "system", "import");
  private static final Set<String> BUILT_IN = Set.of("central", "maven-central", "maven-local");

  private final Resolver resolver;
  private final Map<String, RemoteRepository> repositories = new LinkedHashMap<>();

  MavenMagics(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Takes an id and an address, and returns the ids known so far. */
  List<String> addRepository(List<String> words) {
    if (words.size() != 2 || !words.get(1).matches("(?i)(https?|file):.+")) {
      throw new TextureLabException(
          "%mavenRepo needs a name and an address, as in %mavenRepo lab https://example.org/maven");
    }
    String id = words.get(0);
    repositories.put(id, new RemoteRepository.Builder(id, "default", words.get(1)).build());
    return List.copyOf(repositories.keySet());
  }

  /** Takes coordinates, and {@code --from ID} to search only some repositories. */
  List<Path> artifacts(List<String> words) {
    var coordinates = new ArrayList<String>();
    var from = new ArrayList<String>();
    for (Iterator<String> rest = quiet(words).iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.startsWith("--from=")) {
        from.add(word.substring("--from=".length()));
      } else if (word.equals("--from") && rest.hasNext()) {
        from.add(rest.next());
      } else {
        coordinates.add(word.replaceFirst("^([^#;]+)#([^#;]+);", "$1:$2:")); // Ivy's spelling
      }
    }
    if (coordinates.isEmpty()) {
      throw new TextureLabException("%maven needs a library, as group:artifact:version.");
    }
    for (String id : from) {
      if (!repositories.containsKey(id) && !BUILT_IN.contains(id)) {
        throw new TextureLabException("There is no repository " + id + ". Add it with %mavenRepo.");
      }
    }
    return resolver.artifacts(
        coordinates,
        repositories.values().stream()
            .filter(repository -> from.isEmpty() || from.contains(repository.getId()))
            .toList(),
        from.isEmpty() || from.contains("central") || from.contains("maven-central"));
  }

  /** Takes a file and scopes. */
  List<Path> pomFile(List<String> arguments) {
    List<String> words = quiet(arguments);
    Path file = Host.current().workingDirectory().resolve(words.isEmpty() ? "" : words.get(0));
    if (!Files.isRegularFile(file)) {
      throw new TextureLabException(
          "There is no POM at "
              + file
              + ". "
              + MissingFile.advice(file, "Name one, as in %loadFromPOM pom.xml"));
    }
    return resolver.dependencies(file, scopes(words.subList(1, words.size())));
  }

  /** Takes scopes, and a POM or parts of one. */
  List<Path> pomText(List<String> words, String xml) throws IOException {
    Path file = Files.createTempFile("texturelab-", ".pom");
    try {
      Files.writeString(file, PomFragments.complete(xml));
      return resolver.dependencies(file, scopes(quiet(words)));
    } finally {
      Files.delete(file);
    }
  }

  private static Set<String> scopes(List<String> words) {
    for (String scope : words) {
      if (!USUAL_SCOPES.contains(scope) && !scope.equals("test") && !scope.equals("provided")) {
        throw new TextureLabException(
            scope + " is not a scope. Use compile, runtime, provided, test or system.");
      }
    }
    return words.isEmpty() ? USUAL_SCOPES : Set.copyOf(words);
  }

  // IJava's flags for Ivy's log, which has no counterpart here.
  private static List<String> quiet(List<String> words) {
    return words.stream().filter(word -> !word.matches("-v+|--verbose")).toList();
  }
}
