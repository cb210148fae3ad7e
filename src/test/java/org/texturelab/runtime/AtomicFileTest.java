package org.texturelab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  private static void needPosix() {
    Assumptions.assumeTrue(
        FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
  }

  @Test
  void makesFoldersAndWritesUtf8() throws IOException {
    Path file = folder.resolve("a/b/c.txt");
    AtomicFile.write(file, "風鈴");
    assertThat(Files.readString(file)).isEqualTo("風鈴");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.txt"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContainingAll("kept.txt", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.txt");
  }

  @Test
  void anInterruptedWriteIsACancellation() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.txt"), "old");
    try {
      assertThatThrownBy(
              () ->
                  AtomicFile.write(
                      file,
                      out -> {
                        Thread.currentThread().interrupt();
                        out.write(new byte[200_000]);
                      }))
          .isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.txt");
  }

  @Test
  void saysWhenAFolderOrAFileIsInTheWay() throws IOException {
    assertThatThrownBy(() -> AtomicFile.write(folder, "x")).hasMessageContaining("is a folder");
    Path file = Files.writeString(folder.resolve("plain"), "old");
    assertThatThrownBy(() -> AtomicFile.write(file.resolve("inside"), "x"))
        .hasMessageContaining("is a file, not a folder");
  }

  @Test
  void keepsLinksAndPermissions() throws IOException {
    needPosix();
    Path file = Files.writeString(folder.resolve("private.txt"), "old");
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(file, ownerOnly);
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(ownerOnly);
  }

  @Test
  void aWriteProtectedFileIsNotReplaced() throws IOException {
    needPosix();
    Path file = Files.writeString(folder.resolve("master.wav"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertThatThrownBy(() -> AtomicFile.write(file, "new"))
        .hasMessageContainingAll("master.wav", "write-protected");
    assertThat(file).hasContent("old");
  }
}
