package org.texturelab.app.ijava;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorPolicy;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.DependencyRequest;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;

/**
 * Fetches libraries and what they need, with the mirrors, proxies and cache of Maven's settings.
 */
final class Resolver {
  private static final Artifact PROJECT = new DefaultArtifact("notebook:project:pom:1");

  private final Optional<Path> settings;

  Resolver(Optional<Path> settings) {
    this.settings = settings;
  }

  /** Searches the given repositories and then, if asked, those of the settings. */
  List<Path> artifacts(List<String> coordinates, List<RemoteRepository> extra, boolean usual) {
    List<Dependency> wanted = coordinates.stream().map(Resolver::dependency).toList();
    try (Context maven = open()) {
      return fetch(maven, new CollectRequest(wanted, null, repositories(maven, extra, usual)));
    } catch (RepositoryException e) {
      throw failure(String.join(" ", coordinates), e);
    }
  }

  /** The dependencies of a POM in some scopes, with its parent, properties and imports applied. */
  List<Path> dependencies(Path pom, Set<String> scopes) {
    try (Context maven = open()) {
      var session = new DefaultRepositorySystemSession(maven.repositorySystemSession());
      session.setWorkspaceReader(new OnePom(pom));
      session.setArtifactDescriptorPolicy((ignored, request) -> ArtifactDescriptorPolicy.STRICT);
      var request = new ArtifactDescriptorRequest(PROJECT, maven.remoteRepositories(), "");
      var project = maven.repositorySystem().readArtifactDescriptor(session, request);
      return fetch(
          maven,
          new CollectRequest(
              project.getDependencies().stream()
                  .filter(d -> scopes.contains(d.getScope()))
                  .toList(),
              project.getManagedDependencies(),
              repositories(maven, project.getRepositories(), true)));
    } catch (RepositoryException e) {
      throw failure("the POM's dependencies", e);
    }
  }

  private Context open() {
    var overrides = ContextOverrides.create().withUserSettings(true);
    if (settings.isPresent()) {
      if (!Files.isRegularFile(settings.get())) {
        throw new TextureLabException(
            "TEXTURELAB_MAVEN_SETTINGS names " + settings.get() + ", which is not a file.");
      }
      overrides.withUserSettingsXmlOverride(settings.get());
    }
    return new StandaloneStaticRuntime().create(overrides.build());
  }

  private static List<RemoteRepository> repositories(
      Context maven, List<RemoteRepository> extra, boolean usual) {
    var all = new ArrayList<>(extra);
    if (usual) {
      all.addAll(maven.remoteRepositories());
    }
    return maven.repositorySystem().newResolutionRepositories(maven.repositorySystemSession(), all);
  }

  private static List<Path> fetch(Context maven, CollectRequest request)
      throws RepositoryException {
    return maven
        .repositorySystem()
        .resolveDependencies(maven.repositorySystemSession(), new DependencyRequest(request, null))
        .getArtifactResults()
        .stream()
        .map(result -> result.getArtifact())
        .filter(artifact -> artifact.getExtension().equals("jar"))
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }

  private static Dependency dependency(String coordinates) {
    try {
      return new Dependency(new DefaultArtifact(coordinates), "compile");
    } catch (IllegalArgumentException e) {
      throw new TextureLabException(
          coordinates + " does not name a library. Write group:artifact:version.", e);
    }
  }

  private static TextureLabException failure(String what, RepositoryException e) {
    CancelledException.throwIfInterrupted();
    Throwable cause = e.getCause();
    String why = e.getMessage();
    if (cause != null && !String.valueOf(why).contains(String.valueOf(cause.getMessage()))) {
      why += ": " + cause.getMessage();
    }
    return new TextureLabException(
        "Cannot fetch " + what + ". Check the names, the network and the repositories. " + why, e);
  }

  /** Offers a file as the POM of {@link #PROJECT}, so that Maven reads it as it reads any other. */
  private static final class OnePom implements WorkspaceReader {
    private final WorkspaceRepository repository = new WorkspaceRepository();
    private final Path file;

    OnePom(Path file) {
      this.file = file;
    }

    @Override
    public WorkspaceRepository getRepository() {
      return repository;
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
      return artifact.toString().equals(PROJECT.toString()) ? file.toFile() : null;
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
      return List.of();
    }
  }
}
