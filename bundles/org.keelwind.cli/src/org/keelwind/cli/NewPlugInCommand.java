package org.keelwind.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.keelwind.core.engine.UsageException;
import org.keelwind.launcher.Installation;
import org.keelwind.model.file.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind new-plugin}. */
@Command(name = "new-plugin", description = "Writes a plug-in project to start from.")
final class NewPlugInCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FOLDER", description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--id",
      paramLabel = "ID",
      description =
          "Its bundle and Java package, such as com.acme.tow. Default: the folder's name.")
  private @Nullable String id;

  NewPlugInCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    String name = id == null ? idOfFolder() : id;
    if (!name.matches("[a-z][a-z0-9_.]*")
        || !SourceVersion.isName(name)
        || name.matches("(java|org\\.keelwind|org\\.eclipse)(\\..*)?")) {
      throw new UsageException(
          "'%s' cannot be an id; give --id a lower-case Java package of your own".formatted(name));
    }
    try {
      requireEmpty();
      var template = new PlugInTemplate(name, Installation.current().home());
      for (Map.Entry<String, String> entry : template.files().entrySet()) {
        Path file = folder.toAbsolutePath().resolve(entry.getKey());
        Files.createDirectories(file.getParent());
        Files.writeString(file, entry.getValue());
      }
    } catch (IOException e) {
      throw new InputException(folder, e);
    }
    terminal.tell("Wrote %s to %s. Build it there with: java Build.java".formatted(name, folder));
    return ExitStatus.DONE;
  }

  private String idOfFolder() {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName())
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9_]+", ".");
  }

  private void requireEmpty() throws IOException, InputException {
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder, 0, "it is a file; expected a new or empty folder");
    }
    if (Files.exists(folder)) {
      try (Stream<Path> content = Files.list(folder)) {
        if (content.anyMatch(entry -> !entry.endsWith(".git"))) {
          throw new InputException(folder, 0, "the folder is not empty; nothing was written");
        }
      }
    }
  }
}
