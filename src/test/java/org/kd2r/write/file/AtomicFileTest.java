package org.kd2r.write.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kd2r.facts.InputException;

class AtomicFileTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("old file.txt"), "old");
  }

  @Test
  void failureLeavesTheOldFileWhole() {
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessage("Cannot write " + file + ": No space left on device.");
    assertUntouched();
  }

  @Test
  void interruptionLeavesTheOldFileWhole() {
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      Thread.currentThread().interrupt();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertUntouched();
  }

  @Test
  void fullDiskIsReportedEvenWhenTheWriterSwallowsIt() {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.isWritable(full), "needs a device that is always full");
    assertThatThrownBy(
            () -> AtomicFile.write(full, out -> new PrintWriter(out, true).println("text")))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("Cannot write /dev/full: ");
  }

  @Test
  void unwritablePlacesAreNamed() {
    assertThatThrownBy(() -> AtomicFile.writeText(folder, out -> out.write("new")))
        .hasMessageEndingWith("it is a folder.");
    assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("a/b"), out -> out.write("new")))
        .hasMessageEndingWith("there is no folder " + folder.resolve("a") + ".");
  }

  @Test
  void readOnlyFileIsNotReplaced() {
    assumeTrue(file.toFile().setReadOnly() && !Files.isWritable(file), "root may write anything");
    assertThatThrownBy(() -> AtomicFile.writeText(file, out -> out.write("new")))
        .hasMessageEndingWith("permission denied.");
    assertUntouched();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.writeText(link, out -> out.write("né"));
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo("né");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  private void assertUntouched() {
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old file.txt");
  }
}
