package org.keelwind.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.keelwind.api.Table;
import org.keelwind.cli.format.JsonFormat;
import org.keelwind.cli.format.TextFormat;
import org.keelwind.core.engine.UsageException;
import org.keelwind.launcher.Installation.Feature;
import org.keelwind.launcher.PlugInFile;
import org.keelwind.launcher.PlugInManager;
import org.keelwind.launcher.PlugInStatus;
import org.keelwind.launcher.PlugInStatus.State;
import org.keelwind.model.file.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind plugin install}, {@code list} and {@code remove}. */
@Command(name = "plugin", description = "Installs, lists and removes plug-ins.")
final class PlugInCommand {
  private static final String FOR_USER =
      "For this user only, even if the installation is writable.";

  private final Terminal terminal;

  PlugInCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "list", description = "Lists plug-ins and optional features, with their state.")
  int list(
      @Option(
              names = "--format",
              paramLabel = "FORMAT",
              defaultValue = "text",
              description = "text or json.")
          ListCommand.Format format)
      throws InputException {
    var manager = PlugInManager.current();
    Table.Builder table = Table.builder("plugIns", "Plug-ins");
    List.of("id", "version", "state", "note", "file").forEach(name -> table.column(name, ""));
    try {
      for (Feature feature : manager.optionalFeatures()) {
        String state = manager.isOff(feature) ? "off" : "ready";
        table.row(feature.id(), feature.version(), state, feature.label(), "");
      }
      List<PlugInStatus> all = manager.tryWith(List.of());
      for (PlugInStatus status : all) {
        PlugInFile file = status.file();
        String state = status.state().name().toLowerCase(Locale.ROOT);
        table.row(
            file.id(), file.version().toString(), state, status.note(), file.path().toString());
      }
      List<Table> tables = List.of(table.build());
      terminal.deliver(
          format == ListCommand.Format.JSON
              ? JsonFormat.records(tables)
              : TextFormat.tables(tables),
          null);
      return broken(all).isEmpty() ? ExitStatus.DONE : ExitStatus.FAULT;
    } catch (IOException e) {
      throw failure(manager, e);
    }
  }

  @Command(
      name = "install",
      description = "Installs plug-ins if all of them resolve, or switches a feature on.")
  int install(
      @Option(names = "--user", description = FOR_USER) boolean forUser,
      @Parameters(
              arity = "1..*",
              paramLabel = "PLUG-IN",
              description = "A jar, a folder of jars, or the id of an optional feature.")
          List<String> names)
      throws InputException {
    var manager = PlugInManager.current();
    try {
      List<Feature> features = new ArrayList<>();
      List<PlugInFile> jars = new ArrayList<>();
      for (String name : names) {
        if (manager.optionalFeature(name).isPresent()) {
          features.add(manager.optionalFeature(name).get());
        } else {
          jars.addAll(jarsAt(Path.of(name)));
        }
      }
      List<PlugInStatus> trial = manager.tryWith(jars);
      tellOf(broken(trial));
      if (broken(trial).stream().anyMatch(status -> jars.contains(status.file()))) {
        throw new UsageException("nothing was installed");
      }
      for (Feature feature : features) {
        manager.switchOn(feature);
        terminal.tell("Switched on " + feature.id());
      }
      List<String> done = new ArrayList<>();
      for (PlugInFile jar : jars) {
        if (!done.contains(jar.id())) { // the first of an id is the one that was tried
          done.add(jar.id());
          terminal.tell("Installed " + manager.install(jar, manager.destination(forUser)));
        }
      }
      return ExitStatus.DONE;
    } catch (IOException e) {
      throw failure(manager, e);
    }
  }

  private static List<PlugInFile> jarsAt(Path path) throws IOException, InputException {
    if (!Files.exists(path)) {
      throw new InputException(path, 0, "no such file, folder or optional feature");
    }
    List<PlugInFile> found = PlugInFile.allAt(path);
    if (found.isEmpty() || found.stream().anyMatch(file -> Files.isDirectory(file.path()))) {
      throw new InputException(path, 0, "expected a jar or a folder of jars; build it first");
    }
    return found;
  }

  @Command(name = "remove", description = "Removes plug-ins, or switches a feature off.")
  int remove(
      @Option(names = "--user", description = "Switch a feature off for this user only.")
          boolean forUser,
      @Parameters(
              arity = "1..*",
              paramLabel = "ID",
              description = "As 'plugin list' prints it. The bundle ID.ui goes with it.")
          List<String> ids)
      throws InputException {
    var manager = PlugInManager.current();
    try {
      for (String id : ids) {
        if (manager.optionalFeature(id).isEmpty() && manager.find(id).isEmpty()) {
          throw new UsageException("no plug-in '" + id + "' is installed; see 'plugin list'");
        }
      }
      for (String id : ids) {
        for (PlugInFile file : manager.find(id)) {
          PlugInManager.delete(file.path());
          terminal.tell("Removed " + file.path());
        }
        if (manager.optionalFeature(id).isPresent()) {
          manager.switchOff(manager.optionalFeature(id).get(), manager.destination(forUser));
          terminal.tell("Switched off " + id);
        }
      }
      tellOf(broken(manager.tryWith(List.of())));
      return ExitStatus.DONE;
    } catch (IOException e) {
      throw failure(manager, e);
    }
  }

  private static List<PlugInStatus> broken(List<PlugInStatus> all) {
    return all.stream().filter(status -> status.state() == State.BROKEN).toList();
  }

  private void tellOf(List<PlugInStatus> broken) {
    broken.forEach(one -> terminal.tell("keelwind: cannot load the plug-in " + one.account()));
  }

  private static InputException failure(PlugInManager manager, IOException cause) {
    Path where =
        cause instanceof FileSystemException named && named.getFile() != null
            ? Path.of(named.getFile())
            : manager.installation().home();
    return new InputException(where, cause);
  }
}
