package org.texturelab.runtime.internal.remedies;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.texturelab.testing.Outside;

/** Reads every string of the library, so that a new message cannot give the wrong remedy. */
class RemedyTest {
  private enum Reader {
    JAVA,
    COMMAND_LINE,
    BOTH
  }

  private record Text(String layer, Reader reader, String words) {}

  private static final Pattern FLAG = Pattern.compile("--[a-z]|texturelab [a-z]");
  private static final Pattern JAVA =
      Pattern.compile("[a-z]\\(|\\b[A-Z][a-z]\\w+\\.[a-zA-Z]|\\b(Sample|Model|\\w+Options)[A-Z.]");

  private static final List<String> LAYERS_OF_NO_VERB =
      List.of("examples", "explore", "plot", "player", "listening", "notebook");

  /** Errors for calls that no verb makes, or that a verb refuses first in words of its own. */
  private static final List<String> JAVA_ONLY =
      List.of(
          "For one, use histogram(",
          "call resample(",
          "call mono()",
          "FLAC holds no floats",
          "sweep further",
          "Use Statistics.of on an excerpt",
          "Measure it with Texture.of",
          "was loaded without its function",
          "options.without(statistic)",
          "Nothing is left to impose",
          "See allSnrs()",
          "Use texture.synthesizeTo",
          ".settings(), or choose another method",
          "There is no gap to fill",
          "asetpts=", // a filter of ffmpeg, and no message
          "Edit a copy of envelopes()",
          "After a subtraction",
          "Every pole must lie inside");

  private static final List<Text> TEXTS = new ArrayList<>();

  @BeforeAll
  static void readTheLibrary() throws IOException {
    Path root = Outside.root().resolve("src/main/java/org/texturelab");
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (Stream<Path> paths = Files.walk(root);
        var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      var sources =
          files.getJavaFileObjectsFromPaths(
              paths.filter(path -> path.toString().endsWith(".java")).toList());
      for (var unit :
          ((JavacTask) compiler.getTask(null, files, null, null, null, sources)).parse()) {
        String layer = unit.getPackageName().toString().split("\\.", -1)[2];
        new Strings(layer).scan(unit, Reader.BOTH);
      }
    }
  }

  @Test
  void onlyTheCommandLineIsToldOfFlags() {
    assertThat(TEXTS)
        .filteredOn(text -> FLAG.matcher(text.words).find())
        .isNotEmpty()
        .allSatisfy(text -> assertThat(text.reader).isEqualTo(Reader.COMMAND_LINE));
  }

  @Test
  void noVerbIsToldOfJava() {
    List<Text> unguarded =
        TEXTS.stream()
            .filter(text -> text.reader != Reader.JAVA && !LAYERS_OF_NO_VERB.contains(text.layer))
            .filter(text -> JAVA.matcher(text.words).find())
            .toList();
    assertThat(unguarded)
        .filteredOn(text -> JAVA_ONLY.stream().noneMatch(text.words::contains))
        .as("each needs Remedy.of, unless no verb can reach it")
        .isEmpty();
    assertThat(unguarded).hasSameSizeAs(JAVA_ONLY);
  }

  private static final class Strings extends TreeScanner<Void, Reader> {
    private final String layer;

    Strings(String layer) {
      this.layer = layer;
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Reader reader) {
      if (!call.getMethodSelect().toString().equals("Remedy.of")) {
        return super.visitMethodInvocation(call, reader);
      }
      scan(call.getArguments().get(0), Reader.JAVA);
      return scan(call.getArguments().get(1), Reader.COMMAND_LINE);
    }

    @Override
    public Void visitLiteral(LiteralTree literal, Reader reader) {
      if (literal.getValue() instanceof String words) {
        TEXTS.add(new Text(layer, reader, words));
      }
      return null;
    }
  }
}
