package org.texturelab.app.ijava;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.texturelab.runtime.Host;

/** The {@code IJAVA_*} settings. A bad one is left out, and {@link #apply} says so. */
public final class Environment {
  private static final Pattern TIMEOUT = Pattern.compile("(-?\\d{1,18})\\W*([A-Za-z]*)");

  private final Map<String, String> variables;
  private final List<String> problems = new ArrayList<>();
  private final List<String> compilerOptions;
  private final Optional<Duration> timeout;

  /** Reads the settings from environment variables. */
  public Environment(Map<String, String> variables) {
    this.variables = Map.copyOf(variables);
    compilerOptions = checked(MagicCall.words(get("IJAVA_COMPILER_OPTS")));
    timeout = duration(get("IJAVA_TIMEOUT"));
  }

  /** Options for the compiler of cells. */
  public List<String> compilerOptions() {
    return compilerOptions;
  }

  /** How long one top-level statement may run. */
  public Optional<Duration> timeout() {
    return timeout;
  }

  /** Notes bad settings, extends the class path, and runs the start-up scripts. */
  public void apply(Interpreter interpreter) {
    problems.forEach(Host.current()::note);
    Globs.paths(globs("IJAVA_CLASSPATH")).forEach(interpreter::addToClasspath);
    Globs.paths(globs("IJAVA_STARTUP_SCRIPTS_PATH")).stream()
        .filter(Files::isRegularFile)
        .forEach(file -> Scripts.run(file, interpreter));
    interpreter.evaluate("IJAVA_STARTUP_SCRIPT", get("IJAVA_STARTUP_SCRIPT"));
  }

  Optional<Path> mavenSettings() {
    return Optional.of(get("TEXTURELAB_MAVEN_SETTINGS")).filter(s -> !s.isEmpty()).map(Path::of);
  }

  private String get(String name) {
    return variables.getOrDefault(name, "").strip();
  }

  private List<String> globs(String name) {
    return Arrays.stream(get(name).split(File.pathSeparator)).filter(s -> !s.isBlank()).toList();
  }

  private List<String> checked(List<String> options) {
    try {
      if (!options.isEmpty()) {
        ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
      }
      return options;
    } catch (IllegalArgumentException e) {
      problems.add("IJAVA_COMPILER_OPTS was left out, because javac says: " + e.getMessage());
      return List.of();
    }
  }

  private Optional<Duration> duration(String text) {
    Matcher parts = TIMEOUT.matcher(text);
    if (parts.matches()) {
      String name = parts.group(2).isEmpty() ? "MILLISECONDS" : parts.group(2);
      for (TimeUnit unit : TimeUnit.values()) {
        if (unit.name().equalsIgnoreCase(name)) {
          long nanos = unit.toNanos(Long.parseLong(parts.group(1)));
          return nanos > 0 ? Optional.of(Duration.ofNanos(nanos)) : Optional.empty();
        }
      }
    }
    if (!text.isEmpty()) {
      problems.add("IJAVA_TIMEOUT=" + text + " was left out. Write it as 500 or as 30 SECONDS.");
    }
    return Optional.empty();
  }
}
