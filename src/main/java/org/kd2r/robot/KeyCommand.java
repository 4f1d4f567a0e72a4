package org.kd2r.robot;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.jspecify.annotations.Nullable;
import org.kd2r.cli.ExitStatus;
import org.kd2r.cli.HostedCommand;
import org.kd2r.facts.InputException;
import org.obolibrary.robot.Command;
import org.obolibrary.robot.CommandLineHelper;
import org.obolibrary.robot.CommandState;
import picocli.CommandLine.Model.OptionSpec;

/** A {@code kd2r} command, with its own options, on the ontology in ROBOT's chain. */
public abstract class KeyCommand implements Command {
  private final String name;
  private final String description;

  /** {@code robot kd2r:discover}. */
  public static final class Discover extends KeyCommand {
    public Discover() {
      super("discover", "find the minimal keys of each class");
    }
  }

  /** {@code robot kd2r:check}. */
  public static final class Check extends KeyCommand {
    public Check() {
      super("check", "judge the declared keys, and fail if one is refuted");
    }
  }

  private KeyCommand(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getDescription() {
    return description;
  }

  @Override
  public String getUsage() {
    return "robot kd2r:" + name + " --input <file> [options]";
  }

  @Override
  public Options getOptions() {
    Options options =
        CommandLineHelper.getCommonOptions()
            .addOption("i", "input", true, "load ontology from a file")
            .addOption("I", "input-iri", true, "load ontology from an IRI");
    for (OptionSpec own : new HostedCommand(name).options()) {
      String letter = own.names().length > 1 ? own.shortestName().substring(1) : null;
      options.addOption(
          letter, longName(own), own.arity().max() > 0, String.join(" ", own.description()));
    }
    return options;
  }

  private static String longName(OptionSpec option) {
    return option.longestName().substring("--".length());
  }

  @Override
  @SuppressWarnings("IncorrectMainMethod") // ROBOT's interface has it so.
  public void main(String[] args) {
    try {
      execute(null, args);
    } catch (Exception failure) {
      CommandLineHelper.handleException(failure);
    }
  }

  /** Passes the ontology on as it was. */
  @Override
  public @Nullable CommandState execute(@Nullable CommandState before, String[] args)
      throws Exception {
    CommandLine line = CommandLineHelper.getCommandLine(getUsage(), getOptions(), args);
    if (line == null) {
      return null;
    }
    CommandState state =
        CommandLineHelper.updateInputOntology(
            CommandLineHelper.getIOHelper(line),
            before == null ? new CommandState() : before,
            line);
    HostedCommand command = new HostedCommand(name);
    Set<String> own = command.options().stream().map(KeyCommand::longName).collect(toSet());
    List<String> arguments = new ArrayList<>();
    for (Option given : line.getOptions()) {
      if (own.contains(given.getLongOpt())) {
        arguments.add("--" + given.getLongOpt());
        arguments.addAll(given.getValuesList());
      }
    }
    int status = command.run(state.getOntology(), arguments);
    if (status != ExitStatus.DONE) {
      throw new InputException(failure(status));
    }
    return state;
  }

  private static String failure(int status) {
    switch (status) {
      case ExitStatus.REFUTED:
        return "REFUTED KEY ERROR the data refutes a declared key";
      case ExitStatus.PARTIAL:
        return "PARTIAL RESULT ERROR the search stopped at a limit";
      default:
        return "KD2R ERROR the command failed, for the reason above";
    }
  }
}
