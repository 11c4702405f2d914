package org.keelwind.campaign.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.core.design.Farm;
import org.keelwind.core.engine.CriteriaSet;
import org.keelwind.model.file.InputException;

/**
 * What an analysis made of a whole store. It is kept under a hash of that analysis's code, the
 * whole model, the criteria and the results that it requires, and holds while no stored file
 * changes.
 */
public final class Judgements {
  private static final int MOST_KEPT = 8;

  private final Store store;
  private final List<RunKeys> keys;
  private final Path folder;

  /** Empty if a data file cannot be read, which the analysis will say. */
  private final Optional<Path> file;

  /** Takes the class of the analysis, and the ids of those whose results it reads. */
  public Judgements(AnalysisContext context, Store store, Class<?> judge, List<String> requires) {
    this.store = store;
    keys = Farm.of(context).designs().stream().map(one -> new RunKeys(context, one)).toList();
    folder = store.folder().resolve("verdicts");
    file = name(context, judge, requires).map(folder::resolve);
  }

  private Optional<String> name(AnalysisContext context, Class<?> judge, List<String> requires) {
    Digest digest = new Digest().add(Code.hashFrom(judge.getName()));
    try {
      keys.forEach(one -> digest.add(one.ofModel()));
    } catch (NotAssessedException e) {
      return Optional.empty();
    }
    // The other data files reach a verdict only through the required results.
    new ModelDigest(digest, (owner, feature) -> true, (owner, path) -> path)
        .add(Farm.of(context).layout());
    digest.add(CriteriaSet.installed().toString());
    requires.forEach(id -> digest.add(textOf(context, id)));
    return Optional.of(digest.hex());
  }

  private static String textOf(AnalysisContext context, String analysis) {
    try {
      Result result = context.result(analysis);
      return result.tables() + " " + result.checks();
    } catch (NotAssessedException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** A hash of the names, sizes and times of the stored files. It opens none. */
  public String stateOfResults() {
    var digest = new Digest();
    Stream.concat(Stream.of(store.ids()), Store.filesIn(store.results()).stream().sorted())
        .flatMap(shard -> Store.filesIn(shard).stream().sorted())
        .forEach(one -> digest.add(String.valueOf(one.getFileName())).add(stamp(one)));
    return digest.hex();
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return Files.isReadable(file) ? found.size() + " " + found.lastModifiedTime().toMillis() : "";
    } catch (IOException e) {
      return "";
    }
  }

  /** What was kept, unless anything has changed since. */
  public Optional<byte[]> find() {
    try {
      Optional<byte[]> kept = file.isEmpty() ? Optional.empty() : SealedFiles.read(file.get());
      return kept.flatMap(bytes -> after(stateOfResults(), bytes));
    } catch (IOException judgedAgain) {
      return Optional.empty();
    }
  }

  private static Optional<byte[]> after(String state, byte[] bytes) {
    int length = Math.min(state.length(), bytes.length);
    return new String(bytes, 0, length, StandardCharsets.US_ASCII).equals(state)
        ? Optional.of(Arrays.copyOfRange(bytes, length, bytes.length))
        : Optional.empty();
  }

  /**
   * Keeps it with the few latest, unless a file changed during the judging.
   *
   * @param state of the results, before they were read
   * @return whether it is kept; a store that cannot be written is no fault
   */
  public boolean keep(String state, byte[] judgement) {
    if (file.isEmpty() || !state.equals(stateOfResults())) {
      return false;
    }
    byte[] all =
        Arrays.copyOf(state.getBytes(StandardCharsets.US_ASCII), state.length() + judgement.length);
    System.arraycopy(judgement, 0, all, state.length(), judgement.length);
    try {
      for (RunKeys one : keys) {
        one.requireSameFiles();
      }
      SealedFiles.write(file.get(), all);
    } catch (InputException e) {
      return false;
    }
    Store.filesIn(folder).stream()
        .filter(one -> Store.isKey(one) && !one.equals(file.get()))
        .sorted(Comparator.comparingLong(one -> -one.toFile().lastModified()))
        .skip(MOST_KEPT - 1)
        .forEach(one -> one.toFile().delete());
    return true;
  }
}
