package org.texturelab.app.ijava;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;

/** A Maven repository in a folder. Artifact {@code a} holds the class {@code a.Lib}. */
record Repository(Path root) {
  static String dependency(String name, String more) {
    return "<dependency><groupId>lab</groupId><artifactId>%s</artifactId><version>1</version>%s</dependency>"
        .formatted(name, more);
  }

  Path publish(String name, String dependencies) throws IOException {
    Path folder = Files.createDirectories(root.resolve("lab/" + name + "/1"));
    Files.writeString(
        folder.resolve(name + "-1.pom"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>lab</groupId>
        <artifactId>%s</artifactId><version>1</version><dependencies>%s</dependencies></project>
        """
            .formatted(name, dependencies));
    Path jar = folder.resolve(name + "-1.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(name + "/Lib.class"));
      Files.copy(compile(folder, name, "Lib"), out);
    }
    return jar;
  }

  /** Makes a class whose {@code name()} is that of its package. */
  static Path compile(Path folder, String packageName, String name) throws IOException {
    Path source = Files.createDirectories(folder.resolve(packageName)).resolve(name + ".java");
    Files.writeString(
        source,
        "package %s; public class %s { public static String name() { return \"%s\"; } }"
            .formatted(packageName, name, packageName));
    String[] arguments = {"-proc:none", "-cp", folder.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return source.resolveSibling(name + ".class");
  }
}
