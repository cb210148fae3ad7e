package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.Outside;

/** The configurations for Binder and dev containers, as far as they can be checked offline. */
class ContainersTest {
  @TempDir Path folder;

  @Test
  void binderInstallsTheSharedEnvironmentAndTheKernel() throws Exception {
    check(Files.readString(Outside.root().resolve(".binder/postBuild")));
  }

  @Test
  void aDevContainerInstallsTheSharedEnvironmentAndTheKernel() throws Exception {
    String json = Files.readString(Outside.root().resolve(".devcontainer/devcontainer.json"));
    check(JsonParser.parseString(json).getAsJsonObject().get("postCreateCommand").getAsString());
  }

  private void check(String script) throws Exception {
    Outcome.ofProgram(folder, Map.of(), Outside.program("sh"), "-n", "-c", script).succeeded();
    var named =
        Pattern.compile("(?s)--file (environment/\\S+).*\\s(\\S+) (install)").matcher(script);
    assertThat(named.find()).as(script).isTrue();
    assertThat(Outside.root().resolve(named.group(1))).content().contains("openjdk", "maven");
    assertThat(Outside.root().resolve(named.group(2))).isExecutable();
    Outcome.of(named.group(3), "--prefix", folder).succeeded();
  }
}
