package org.keelwind.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.Imports;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind import}. */
@Command(name = "import", description = "Makes a project of foreign files, told apart by content.")
final class ImportCommand implements Callable<Integer> {
  private final PlugIns plugIns;
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Where two describe the same part, the later one is used.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "P.fowt",
      description = "The project to write.")
  private Path out = Path.of("");

  @Option(names = "--force", description = "Replace the project if it exists.")
  private boolean force;

  ImportCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    if (Files.isRegularFile(out) && out.toFile().length() > 0 && !force) {
      throw new InputException(out, 0, "the file exists; give --force to replace it");
    }
    var notes = new ExchangeNotes();
    Project project = new Imports(plugIns).read(files, notes);
    List<String> description = new ArrayList<>();
    if (project.getDescription() != null) {
      description.add(project.getDescription());
    }
    files.forEach(file -> description.add("Imported from " + file.getFileName() + "."));
    description.addAll(notes.notes());
    project.setDescription(String.join("\n", description));
    ProjectFiles.saveAs(project, out);
    terminal.tell(notes.notes());
    terminal.tell("wrote " + out);
    return ExitStatus.DONE;
  }
}
