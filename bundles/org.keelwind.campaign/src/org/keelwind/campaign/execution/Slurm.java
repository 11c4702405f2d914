package org.keelwind.campaign.execution;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.core.engine.UsageException;

/** Slurm's commands, for the jobs of one campaign, which share a name. No shell is involved. */
final class Slurm {
  private static final List<Option<String>> PASSED =
      List.of(
          Option.text("partition", "NAME", "Slurm's partition."),
          Option.text("account", "NAME", "Slurm's account."),
          Option.text("time", "H:MM:SS", "Slurm's time limit for each task."));
  private static final Option<String> SBATCH =
      Option.of("sbatch", "OPTION", "Another option for sbatch, such as --mem=2G.", Slurm::option)
          .repeatable();
  static final Option<Integer> TASKS =
      Option.integer(
          "tasks", 1, 100_000, "Slurm tasks to share the runs. Default: about 15 minutes each.");
  static final Option<Integer> QUEUE =
      Option.integer("queue", 1, 100_000, "The most tasks in Slurm at a time. Default: 500.");
  static final List<Option<?>> OPTIONS =
      List.of(PASSED.get(0), PASSED.get(1), PASSED.get(2), SBATCH, TASKS, QUEUE);

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:(?:MaxArraySize|MaxJobCount)\\s*=\\s*|max_array_tasks=)(\\d+)");

  /** How sbatch words the limits on the number of jobs, and a controller that is busy. */
  private static final Pattern TRY_LATER =
      Pattern.compile(
          "(?i)MaxSubmit|GrpSubmit|job submit limit|temporarily (unavailable|unable)|timed out|unable to contact");

  private final String name = "keelwind-" + UUID.randomUUID().toString().substring(0, 13);
  private final List<String> passed = new ArrayList<>();

  /** What a command printed, with its messages. */
  record Answer(boolean succeeded, String text) {
    boolean mayWorkLater() {
      return TRY_LATER.matcher(text).find();
    }

    /** Of a submission. */
    Optional<String> jobId() {
      Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(text);
      return succeeded && id.find() ? Optional.of(id.group(1)) : Optional.empty();
    }
  }

  Slurm(AnalysisContext context) {
    passed.addAll(context.values(SBATCH));
    for (Option<String> option : PASSED) {
      context.option(option).ifPresent(value -> passed.add("--" + option.name() + "=" + value));
    }
  }

  private static String option(String text) {
    if (!text.matches("(?s)--[a-z][a-z-]*(=.*)?")) {
      throw new IllegalArgumentException("expected --NAME or --NAME=VALUE");
    }
    if (text.matches("(?s)--(array|job-name|wrap|wait|clusters|test-only)(=.*)?")) {
      throw new IllegalArgumentException("with it the campaign could not follow its tasks");
    }
    return text;
  }

  String name() {
    return name;
  }

  /** The most tasks of one array. */
  int arrayLimit() {
    Answer config = call(List.of("scontrol", "show", "config"));
    if (!config.succeeded()) {
      throw new UsageException("Slurm does not answer: " + config.text());
    }
    int limit =
        ARRAY_LIMIT
            .matcher(config.text())
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .min()
            .orElse(1);
    if (limit < 1) {
      throw new UsageException("this Slurm allows no job arrays: its MaxArraySize is 0");
    }
    return limit;
  }

  /** Submits an array whose tasks count from 0; the script gets the number of the first. */
  Answer submit(Path script, int first, int size, int cores) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--output=/dev/null"));
    command.addAll(List.of("--ntasks=1", "--cpus-per-task=" + cores));
    command.addAll(passed);
    command.addAll(List.of("--parsable", "--job-name=" + name, "--array=0-" + (size - 1)));
    command.addAll(List.of("--chdir=/", script.toString(), Integer.toString(first)));
    return call(command);
  }

  /** The state and its reason, by JOB_INDEX, of the tasks that have not ended; none on a fault. */
  Optional<Map<String, String>> queue() {
    Answer answer =
        call(
            List.of(
                "squeue", "--all", "--noheader", "--array", "--name=" + name, "-o", "%i %T %r"));
    Map<String, String> states = new HashMap<>();
    answer
        .text()
        .lines()
        .map(line -> line.strip().split(" ", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> states.put(parts[0], parts[1]));
    return answer.succeeded() ? Optional.of(states) : Optional.empty();
  }

  Answer cancel() {
    return call(List.of("scancel", "--name=" + name));
  }

  /** Slurm's own MessageTimeout bounds the wait. */
  private static Answer call(List<String> command) {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's default filters would hide tasks, or spare them from being cancelled.
    builder.environment().keySet().removeIf(key -> key.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Answer(process.waitFor() == 0, text.strip());
    } catch (IOException e) {
      throw new UsageException(
          "--executor slurm needs Slurm's " + command.get(0) + " on the path: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
