package org.keelwind.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.file.InputException;
import org.keelwind.report.manual.ReferencePages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code keelwind reference}. */
@Command(
    name = "reference",
    description = "Writes the model reference and the list of installed rules, as Markdown.")
final class ReferenceCommand implements Callable<Integer> {
  private final PlugIns plugIns;
  private final Terminal terminal;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the pages go.")
  private Path folder = Path.of("");

  ReferenceCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    for (Map.Entry<String, String> page : ReferencePages.of(plugIns).entrySet()) {
      terminal.deliver(page.getValue(), folder.resolve(page.getKey()));
      terminal.tell("wrote " + folder.resolve(page.getKey()));
    }
    return ExitStatus.DONE;
  }
}
