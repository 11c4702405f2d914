package org.keelwind.cli;

import org.keelwind.api.NotAssessedException;
import org.keelwind.cli.format.Product;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** The top command: parses the arguments and turns every way of ending into an exit status. */
@Command(
    name = "keelwind",
    description = "Checks floating offshore wind turbines against IEC 61400-3-2.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    footer = "%nAny command takes --plugins DIR, to load the plug-ins there for that run.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done, and nothing failed",
      "1:a check failed",
      "2:bad input or usage",
      "3:an internal fault, in a plug-in too"
    })
public final class Keelwind {
  private final PlugIns plugIns;
  private final Terminal terminal;
  private final CommandLine commands;

  public Keelwind(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
    this.commands = commandLine();
  }

  /** Runs one command line and gives its exit status. */
  public int execute(String... arguments) {
    try {
      return commands.execute(arguments);
    } catch (RuntimeException | Error e) {
      return report(e);
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private CommandLine commandLine() {
    CommandSpec ide = CommandSpec.create();
    ide.usageMessage().description("Opens the workbench, with a project if one is named.");
    CommandLine line =
        new CommandLine(this)
            .addSubcommand("ide", ide) // for the help: the launcher script takes this command
            .addSubcommand(new CheckCommand(plugIns, terminal))
            .addSubcommand(
                new CommandLine(new RunCommand(plugIns, terminal))
                    .setUnmatchedOptionsArePositionalParams(true))
            .addSubcommand("simulate", SimulateCommand.spec(plugIns, terminal))
            .addSubcommand(
                new CommandLine(new CampaignCommand(plugIns, terminal))
                    .setUnmatchedOptionsArePositionalParams(true))
            .addSubcommand(new ReportCommand(plugIns, terminal))
            .addSubcommand(new DiffCommand(plugIns, terminal))
            .addSubcommand(new ReferenceCommand(plugIns, terminal))
            .addSubcommand(new ImportCommand(plugIns, terminal))
            .addSubcommand(new ExportCommand(plugIns, terminal))
            .addSubcommand(new NewPlugInCommand(terminal))
            .addSubcommand(new PlugInCommand(terminal))
            .addSubcommand(new ListCommand(plugIns, terminal));
    line.getCommandSpec().version(Product.NAME + " " + Product.VERSION);
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (e, arguments) -> {
              terminal.tell("keelwind: " + e.getMessage());
              terminal.tell(
                  "See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
              return ExitStatus.BAD_INPUT;
            })
        .setExecutionExceptionHandler((e, command, parsed) -> report(e));
  }

  private int report(Throwable e) {
    if (e instanceof InputException
        || e instanceof UsageException
        || e instanceof NotAssessedException) {
      terminal.tell("keelwind: " + e.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    terminal.tell("keelwind: internal fault");
    e.printStackTrace(terminal.err());
    return ExitStatus.FAULT;
  }
}
