package org.kd2r.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.semanticweb.owlapi.model.OWLOntology;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command that another tool runs on an ontology of its own, which takes the place of FILE. */
public final class HostedCommand {
  private final String name;
  private final Console console = new Console(System.out, System.err, false);

  public HostedCommand(String name) {
    this.name = name;
  }

  private CommandSpec spec() {
    return new CommandLine(Objects.requireNonNull(Main.commands().get(name)).apply(console))
        .getCommandSpec();
  }

  public List<OptionSpec> options() {
    return spec().options();
  }

  /** Prints as the command line does, and returns its exit status. */
  public int run(OWLOntology ontology, List<String> options) {
    String[] args = Stream.concat(Stream.of(name), options.stream()).toArray(String[]::new);
    return Main.run(console, input -> input.host(reader -> reader.addOntology(ontology)), args);
  }
}
