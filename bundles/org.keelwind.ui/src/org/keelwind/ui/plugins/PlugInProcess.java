package org.keelwind.ui.plugins;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.keelwind.launcher.Installation;
import org.keelwind.model.file.InputException;

/**
 * A finished run of {@code keelwind plugin}. It is a process of its own because plug-ins are tried
 * before they are installed, which the running workbench must not feel.
 */
record PlugInProcess(int status, String out, String messages) {
  static PlugInProcess run(List<String> arguments) throws InputException {
    Path home = Installation.current().home();
    try {
      List<String> command = new ArrayList<>(Installation.current().javaCommand());
      command.add("plugin");
      command.addAll(arguments);
      Path messages = Files.createTempFile("keelwind", ".txt");
      try {
        Process process = new ProcessBuilder(command).redirectError(messages.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new PlugInProcess(
            process.onExit().join().exitValue(),
            out,
            new String(Files.readAllBytes(messages), StandardCharsets.UTF_8)
                .replaceAll("(?m)^keelwind: ", "")
                .strip());
      } finally {
        Files.delete(messages);
      }
    } catch (IOException e) {
      throw new InputException(home, e);
    }
  }

  /** The rows that {@code list --format json} printed; none if it failed. */
  List<JsonObject> rows() {
    JsonObject all = out.isBlank() ? null : new Gson().fromJson(out, JsonObject.class);
    return all == null || !all.has("plugIns")
        ? List.of()
        : all.getAsJsonArray("plugIns").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
  }
}
