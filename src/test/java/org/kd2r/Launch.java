package org.kd2r;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A process that has run to its end. */
public final class Launch {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public final int status;

  /** Standard output and standard error. */
  public final String output;

  private Launch(int status, String output) {
    this.status = status;
    this.output = output;
  }

  public static Launch in(Path folder, Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).collect(toList()))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Launch(process.waitFor(), output);
    } finally {
      process.destroy();
    }
  }

  @Override
  public String toString() {
    return "exit " + status + "\n" + output;
  }
}
