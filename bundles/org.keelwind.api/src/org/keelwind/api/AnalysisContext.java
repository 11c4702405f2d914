package org.keelwind.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.keelwind.model.DataFile;
import org.keelwind.model.Project;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** What one run of an analysis can see. Keelwind implements it; plug-ins do not. */
public interface AnalysisContext {
  /** The model, to be read only. */
  Project project();

  /** Every value given for an option, in order. */
  <T> List<T> values(Option<T> option);

  /** The value of an option, if it was given. */
  default <T> Optional<T> option(Option<T> option) {
    return values(option).stream().findFirst();
  }

  /**
   * The criterion as this project has it: with the value of the design basis's override, or else of
   * its criteria set, if there is one.
   */
  Criterion criterion(Criterion standard);

  /**
   * The result of an analysis named in {@link Analysis#requires}, run with no options.
   *
   * @throws NotAssessedException if that analysis gave none
   */
  Result result(String analysisId);

  /**
   * Opens a text file, whatever its encoding and line ends. For a path that the model names, see
   * {@link org.keelwind.model.file.ProjectFiles#resolve}.
   *
   * @throws InputException if it is not there or cannot be read
   */
  SourceFile open(Path file) throws InputException;

  /**
   * Reads columns of a linked table, workbook, packed file or folder, as people save them and with
   * the link's settings. It takes up to two million rows.
   *
   * @throws InputException if it cannot be read, is ambiguous or lacks a required field
   */
  DataColumns read(DataFile link, List<DataField> fields) throws InputException;

  /**
   * The turbine's rotor as Keelwind's own checks solve it. The turbine may be a changed copy.
   *
   * @throws NotAssessedException if its blade or an airfoil is incomplete
   */
  SteadyRotor rotor(Turbine turbine);

  /**
   * A value that is computed once for all analyses of this run, under a type and an equal key.
   * Analyses of different plug-ins run at the same time, and may then both read it.
   */
  <T> T shared(Class<T> type, Object key, Supplier<T> compute);

  /**
   * Tells how far the work is, from 0 to 1. Call it often: it is also where a run is stopped.
   *
   * @throws java.util.concurrent.CancellationException if the user has cancelled; let it pass
   */
  void progress(double done);
}
