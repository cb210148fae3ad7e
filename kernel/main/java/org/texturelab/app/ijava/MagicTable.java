package org.texturelab.app.ijava;

import io.github.spencerpark.jupyter.kernel.magic.registry.LineMagicFunction;
import io.github.spencerpark.jupyter.kernel.magic.registry.UndefinedMagicException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;

/** The magics by name: ours, and any that the notebook registers. */
final class MagicTable {
  private final ListedMagics registry = new ListedMagics();
  private final Interpreter interpreter;
  private final Environment environment;
  private @Nullable MavenMagics maven;

  MagicTable(Interpreter interpreter, Environment environment) {
    this.interpreter = interpreter;
    this.environment = environment;
    define(globs -> add(Globs.files(required("%jars lib/*.jar", globs))), "jars");
    define(globs -> add(Globs.paths(required("%classpath classes", globs))), "classpath");
    define(
        words -> add(maven().artifacts(words)),
        "maven",
        "addMavenDependency",
        "addMavenDependencies");
    define(words -> maven().addRepository(words), "mavenRepo", "addMavenRepo");
    define(words -> add(maven().pomFile(words)), "loadFromPOM");
    define(files -> Scripts.load(required("%load helpers.jsh", files), interpreter), "load");
    define(words -> time("%time", String.join(" ", words)), "time");
    registry.registerCellMagic("loadFromPOM", (scopes, xml) -> add(maven().pomText(scopes, xml)));
    // The blank line stands for the magic's own, so that errors count lines as the cell does.
    registry.registerCellMagic("time", (words, body) -> time("", "\n" + body));
  }

  ListedMagics registry() {
    return registry;
  }

  @Nullable Object line(String name, List<String> arguments) {
    return call("%" + name, () -> registry.applyLineMagic(name, arguments));
  }

  @Nullable Object cell(String name, List<String> arguments, String body) {
    return call("%%" + name, () -> registry.applyCellMagic(name, arguments, body));
  }

  private static @Nullable Object call(String magic, Callable<Object> work) {
    try {
      return work.call();
    } catch (UndefinedMagicException e) {
      throw new TextureLabException(
          "There is no magic "
              + magic
              + ". A line may start with %maven, %mavenRepo, %loadFromPOM, %jars, %classpath, %load"
              + " or %time, and a cell with %%loadFromPOM or %%time.",
          e);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new TextureLabException(magic + " failed: " + e, e);
    }
  }

  private void define(LineMagicFunction<?> magic, String... names) {
    for (String name : names) {
      registry.registerLineMagic(name, magic);
    }
  }

  private static List<String> required(String example, List<String> arguments) {
    if (arguments.isEmpty()) {
      throw new TextureLabException("This magic needs a path, as in " + example);
    }
    return arguments;
  }

  private List<String> add(List<Path> entries) {
    entries.forEach(interpreter::addToClasspath);
    return entries.stream().map(Path::toString).collect(Collectors.toCollection(ArrayList::new));
  }

  private @Nullable Object time(String origin, String code) {
    return Stopwatch.start().stop(interpreter.evaluate(origin, code));
  }

  // Maven's classes load here, on first use.
  private MavenMagics maven() {
    if (maven == null) {
      maven = new MavenMagics(new Resolver(environment.mavenSettings()));
    }
    return maven;
  }
}
