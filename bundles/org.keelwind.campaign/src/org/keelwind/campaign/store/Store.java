package org.keelwind.campaign.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;

/**
 * A folder of results by key. Any number of threads, processes and machines may share it without
 * locks: a key has only one possible content, and a file appears whole.
 */
public final class Store {
  public static final Option<Path> OPTION =
      Option.of(
          "store",
          "DIR",
          "The folder of the results. Default: .keelwind/NAME beside the project's file.",
          Path::of);

  private static final String MARK = "keelwind-store";
  private static final int MAX_REASON = 2000;
  private static final Pattern RESULT = Pattern.compile("[0-9a-f]{64}");
  private static final Pattern DRAFT = Pattern.compile("\\.keelwind-.*\\.tmp");
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Path folder;
  private final String journal = UUID.randomUUID() + ".txt";

  /**
   * What is kept of one run.
   *
   * @param failure why it gave no summary; empty if it gave one
   * @param summary its bytes; none if the model lacked an input
   * @param processorTime in s
   */
  public record Entry(String failure, byte[] summary, double processorTime) {
    /**
     * Such a run never began. The mend need not change its key, so each campaign tries it again.
     */
    public boolean lackedInput() {
      return summary.length == 0;
    }
  }

  /** How many files were removed, and their size in bytes. */
  public record Pruned(int results, long bytes) {}

  public Store(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The one that {@link #OPTION} names, or else the project's own; none for an unsaved project. */
  public static Optional<Store> find(AnalysisContext context) {
    return context.option(OPTION).or(() -> DataStamps.storeOf(context.project())).map(Store::new);
  }

  /** As {@link #find}, for work that cannot do without. */
  public static Store of(AnalysisContext context) {
    return find(context)
        .orElseThrow(() -> new UsageException("save the project first, or give --store"));
  }

  public Path folder() {
    return folder;
  }

  /** Whether a campaign has ever stored a result here. It costs one look at the disk. */
  public boolean exists() {
    return Files.isDirectory(results());
  }

  /** Makes the folder, hidden from git. One that holds other files is refused. */
  public void create() throws InputException {
    String[] present = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    boolean foreign =
        Stream.of(present).anyMatch(name -> !name.startsWith(".") && !name.equals("lost+found"));
    if (foreign && !Files.exists(folder.resolve(MARK))) {
      throw new InputException(
          folder, 0, "it holds other files; a store needs a folder of its own");
    }
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder, 0, "it is a file; a store is a folder");
    }
    writeOnce(MARK, "Results of Keelwind's campaign. They can be made again from the project.\n");
    writeOnce(".gitignore", "*\n");
  }

  private void writeOnce(String name, String text) throws InputException {
    try {
      if (!Files.exists(folder.resolve(name))) {
        AtomicFiles.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
      }
    } catch (InputException e) {
      throw unwritable(e.reason());
    }
  }

  /** Tells an open workbench to check again. */
  public void announce() {
    try {
      Files.writeString(folder.resolve(DataStamps.STORE_CHANGED), UUID.randomUUID().toString());
    } catch (IOException e) {
      return; // the next edit checks again anyway
    }
  }

  Path ids() {
    return folder.resolve("ids");
  }

  static boolean isKey(Path file) {
    return RESULT.matcher(String.valueOf(file.getFileName())).matches();
  }

  Path results() {
    return folder.resolve("results");
  }

  private Path file(String key) {
    return results().resolve(key.substring(0, 2)).resolve(key);
  }

  /** Whether there is a file for the key, sound or not. */
  public boolean hasFile(String key) {
    return Files.exists(file(key));
  }

  /**
   * Empty if it is missing or damaged.
   *
   * @throws NotAssessedException if the disk refuses to read
   */
  public Optional<Entry> read(String key) {
    try {
      Optional<byte[]> bytes = SealedFiles.read(file(key));
      if (bytes.isEmpty()) {
        return Optional.empty();
      }
      var in = new DataInputStream(new ByteArrayInputStream(bytes.get()));
      if (!in.readUTF().equals(key)) {
        return Optional.empty();
      }
      double time = in.readDouble();
      return Optional.of(new Entry(in.readUTF(), in.readAllBytes(), time));
    } catch (IOException e) {
      throw new NotAssessedException(
          "A stored result cannot be read: " + new InputException(file(key), e).getMessage());
    }
  }

  /** Keeps a result, and notes the ids of the runs that it answers. */
  public void write(String key, List<String> runIds, Entry entry) throws InputException {
    try {
      var bytes = new ByteArrayOutputStream();
      var out = new DataOutputStream(bytes);
      out.writeUTF(key);
      out.writeDouble(entry.processorTime());
      out.writeUTF(entry.failure().substring(0, Math.min(entry.failure().length(), MAX_REASON)));
      out.write(entry.summary());
      SealedFiles.write(file(key), bytes.toByteArray());
      note(runIds);
    } catch (IOException e) {
      throw unwritable(new InputException(folder, e).reason());
    } catch (InputException e) {
      throw unwritable(e.reason());
    }
  }

  /** Notes runs whose results were already there, as those of equal runs. */
  public void adopt(List<String> runIds) throws InputException {
    Set<String> known = idsEverRun();
    List<String> unknown = runIds.stream().filter(id -> !known.contains(id)).toList();
    if (!unknown.isEmpty()) {
      try {
        note(unknown);
      } catch (IOException e) {
        throw unwritable(new InputException(folder, e).reason());
      }
      announce();
    }
  }

  /** Makes a run count as not done. */
  public void forget(String key) throws InputException {
    delete(file(key));
  }

  private InputException unwritable(String reason) {
    return new InputException(
        folder,
        0,
        "results cannot be stored: %s. What is stored is unharmed, and the same command goes on from there"
            .formatted(reason));
  }

  /** Each writer has a file of its own, since appending is not atomic on a network drive. */
  private synchronized void note(List<String> runIds) throws IOException {
    Files.write(
        Files.createDirectories(ids()).resolve(journal),
        runIds,
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  /** The runs that have had a result, for whatever inputs. No number rests on it. */
  public Set<String> idsEverRun() {
    Set<String> ids = new HashSet<>();
    for (Path file : filesIn(ids())) {
      try {
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().forEach(ids::add);
      } catch (IOException e) {
        continue; // its runs count as missing
      }
    }
    return ids;
  }

  /** Removes the results of all other keys, and the drafts that killed campaigns have left. */
  public Pruned keepOnly(Set<String> keys) throws InputException {
    int removed = 0;
    long bytes = 0;
    long old = System.currentTimeMillis() - ABANDONED.toMillis();
    for (Path shard : Files.exists(folder.resolve(MARK)) ? filesIn(results()) : List.<Path>of()) {
      for (Path file : filesIn(shard)) {
        String name = String.valueOf(file.getFileName());
        boolean stale = isKey(file) && !keys.contains(name);
        if (stale || DRAFT.matcher(name).matches() && file.toFile().lastModified() < old) {
          bytes += file.toFile().length();
          removed += stale ? 1 : 0;
          delete(file);
        }
      }
    }
    return new Pruned(removed, bytes);
  }

  private static void delete(Path file) throws InputException {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
