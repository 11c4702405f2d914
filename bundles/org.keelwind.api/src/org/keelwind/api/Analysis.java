package org.keelwind.api;

import java.util.List;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/**
 * Turns a model into a {@link Result}. Register it at {@code org.keelwind.api.analyses}; it then
 * has its command, and, if it declares rules, takes part in {@code check} and in Problems.
 *
 * <p>One instance serves every run, on any thread: keep no state in it.
 */
public interface Analysis {
  /**
   * Runs once. It must not change the model.
   *
   * @throws InputException if a data file or an option cannot be used
   * @throws NotAssessedException if nothing can be said; every rule is then not assessed
   */
  Result run(AnalysisContext context) throws InputException;

  /**
   * Whether the project has anything for it. If not, {@code check} and Problems leave it out and
   * say nothing of its rules; asked for by name, it still runs. It is called after every edit, so
   * keep it cheap. Never answer no because an input that the project ought to have is missing.
   */
  default boolean concerns(Project project) {
    return true;
  }

  /** The rules that it checks. One that a run says nothing about is reported as not assessed. */
  default List<Rule> rules() {
    return List.of();
  }

  /** The limits and factors that it reads, so that they can be listed and overridden. */
  default List<Criterion> criteria() {
    return List.of();
  }

  /** Its options. {@code check} sets none of them. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** The ids of the analyses whose results it reads. */
  default List<String> requires() {
    return List.of();
  }

  /** Whether it is quick enough to run again after every edit. */
  default boolean isQuick() {
    return true;
  }
}
