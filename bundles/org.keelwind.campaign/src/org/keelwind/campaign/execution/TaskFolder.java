package org.keelwind.campaign.execution;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.campaign.store.Records;
import org.keelwind.campaign.store.SealedFiles;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;

/** The files that a campaign shares with its tasks: one script, and each task's runs and log. */
record TaskFolder(Path path) {
  private static final String REFUSED = "exit status 2";

  /**
   * Writes the script.
   *
   * @param command starts a task, and lacks only the batch
   */
  Path script(List<String> command) throws InputException {
    String text =
        """
        #!/bin/sh
        task=%s/$(($1 + SLURM_ARRAY_TASK_ID))
        exec >"$task.log" 2>&1
        %s --%s "$task.runs"
        status=$?
        echo "exit status $status"
        exit $status
        """
            .formatted(
                quoted(path.toString()),
                command.stream().map(TaskFolder::quoted).collect(Collectors.joining(" ")),
                CampaignTask.BATCH.name());
    Path file = path.resolve("task.sh");
    AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    return file;
  }

  /**
   * On one line, since sbatch would take a line of the text that begins with #SBATCH for its own.
   */
  static String quoted(String text) {
    if (text.contains("\n") || text.contains("\r")) {
      throw new UsageException("Slurm cannot take a path with a line break");
    }
    return "'" + text.replace("'", "'\\''") + "'";
  }

  void write(int task, List<Job> jobs) throws InputException {
    SealedFiles.write(path.resolve(task + ".runs"), Records.toBytes(new Job.Batch(jobs)));
  }

  Path log(int task) {
    return path.resolve(task + ".log");
  }

  private List<String> lines(int task) {
    try {
      return new String(Files.readAllBytes(log(task)), StandardCharsets.UTF_8).lines().toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Whether it ended for bad input, which another try would meet again. */
  boolean refused(int task) {
    return lines(task).contains(REFUSED);
  }

  /** The task's own word on why it ended. */
  String lastWords(int task) {
    List<String> lines = lines(task);
    if (lines.isEmpty()) {
      return "it left no word; the store must have room, and be on a drive that the nodes share";
    }
    return lines.stream()
        .filter(line -> line.startsWith("keelwind: "))
        .map(line -> line.substring("keelwind: ".length()))
        .findFirst()
        .orElse(lines.get(Math.max(0, lines.size() - 2)));
  }

  /** As far as it can. */
  void remove() {
    Stream.of(Objects.requireNonNullElse(path.toFile().listFiles(), new File[0]))
        .forEach(File::delete);
    path.toFile().delete();
  }
}
