package org.keelwind.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.keelwind.api.Exporter;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.file.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind export}. */
@Command(name = "export", description = "Writes a project in a foreign format.")
final class ExportCommand implements Callable<Integer> {
  private final PlugIns plugIns;
  private final Terminal terminal;

  @Parameters(paramLabel = "PROJECT", description = "A project, or a file that an importer reads.")
  private Path input = Path.of("");

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "As 'keelwind list' names it.")
  private String format = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "The file or folder to write.")
  private Path out = Path.of("");

  ExportCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    Exporter exporter = plugIns.exporter(format).get();
    Terminal.refuseProjectFile(out);
    var notes = new ExchangeNotes();
    exporter.write(new ProjectSources(plugIns).openOne(input, notes), out, notes);
    terminal.tell(notes.notes());
    terminal.tell("wrote " + out);
    return ExitStatus.DONE;
  }
}
