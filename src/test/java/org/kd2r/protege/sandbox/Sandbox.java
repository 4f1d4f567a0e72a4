package org.kd2r.protege.sandbox;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A Protégé folder with the plugin installed and settings of its own, which {@code mvn -Pprotege}
 * and the tests start.
 */
public final class Sandbox {
  /** The project's top folder. */
  public static final Path PROJECT =
      Path.of(System.getProperty("kd2r.project", "")).toAbsolutePath();

  private static final Path ASSEMBLED = PROJECT.resolve("target/protege");
  private static final List<String> LAUNCHER_JARS =
      List.of(
          "protege-launcher",
          "org.apache.felix.main",
          "guava",
          "slf4j-api",
          "logback-core",
          "logback-classic",
          "maven-artifact");

  private final Path folder;

  /** Installs the assembled Protégé and the built plugin in a folder. */
  public Sandbox(Path folder) throws IOException {
    this.folder = folder;
    copyFiles(ASSEMBLED.resolve("bundles"), folder.resolve("bundles"));
    copyFiles(ASSEMBLED.resolve("plugins"), plugins());
    copyFiles(PROJECT.resolve("src/test/protege/conf"), folder.resolve("conf"));
    Files.copy(
        PROJECT.resolve("target/kd2r-plugin.jar"),
        plugins().resolve("kd2r-plugin.jar"),
        REPLACE_EXISTING);
    Files.createDirectories(folder.resolve("home"));
    Files.deleteIfExists(log());
  }

  /** Opens the ontology that the one argument names, and waits until Protégé is closed. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path ontology = Path.of(args[0]).toAbsolutePath();
    if (!Files.isRegularFile(ontology)) {
      System.err.println("No such ontology file: " + ontology);
      System.exit(2);
    }
    Sandbox sandbox = new Sandbox(ASSEMBLED);
    System.out.println("Opening " + ontology + ". Protégé logs to " + sandbox.log());
    ProcessBuilder command =
        sandbox.command(Path.of(System.getProperty("java.home")), "-Dkd2r.showTab=Keys");
    command.command().add(ontology.toString());
    Process protege = command.inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(protege::destroy));
    System.exit(protege.waitFor());
  }

  public Path plugins() {
    return folder.resolve("plugins");
  }

  public Path log() {
    return folder.resolve("protege.log");
  }

  /** The command that starts this Protégé, offline unless {@code kd2r.online} is set. */
  public ProcessBuilder command(Path javaHome, String... jvmOptions) {
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin/java").toString());
    command.add("-Duser.home=" + folder.resolve("home"));
    command.add("-Djava.util.prefs.PreferencesFactory=" + SandboxPreferences.class.getName());
    if (!Boolean.getBoolean("kd2r.online")) {
      // Protégé fetches an index at every start, and has no switch for that.
      command.add("-Djdk.net.hosts.file=conf/hosts");
    }
    command.add("-DentityExpansionLimit=100000000");
    command.add("-Dlogback.configurationFile=conf/logback.xml");
    command.add("-Dfile.encoding=UTF-8");
    command.add("-Dawt.useSystemAAFontSettings=on");
    command.add("--add-opens=java.desktop/sun.swing=ALL-UNNAMED");
    command.add("--add-exports=java.xml/com.sun.org.apache.xml.internal.serialize=ALL-UNNAMED");
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-cp", classPath(), SandboxLauncher.class.getName()));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  private static String classPath() {
    return Stream.concat(
            LAUNCHER_JARS.stream().map(jar -> "bundles/" + jar + ".jar"),
            Stream.of(PROJECT.resolve("target/test-classes").toString()))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.collect(Collectors.toList())) {
        Files.copy(file, to.resolve(file.getFileName()), REPLACE_EXISTING);
      }
    }
  }
}
