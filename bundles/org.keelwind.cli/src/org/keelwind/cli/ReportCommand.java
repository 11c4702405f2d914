package org.keelwind.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelwind.cli.format.TextFormat;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.report.html.DesignReport;
import org.keelwind.report.review.Acceptance;
import org.keelwind.report.review.AcceptedFile;
import org.keelwind.report.review.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind report}. */
@Command(name = "report", description = "Writes the design report, as one HTML file.")
final class ReportCommand implements Callable<Integer> {
  private final PlugIns plugIns;
  private final Terminal terminal;

  @Parameters(paramLabel = "PROJECT", description = "A project, or a file that an importer reads.")
  private Path input = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "F.html",
      description = "The file to write. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--accepted",
      paramLabel = "FILE",
      description =
          "Accepted findings, which then fail nothing. Without it, those of "
              + AcceptedFile.USUAL_NAME
              + " beside the project are only shown.")
  private @Nullable Path accepted;

  @Option(
      names = "--with",
      split = ",",
      paramLabel = "ID",
      description = "Also run these long analyses.")
  private List<String> with = new ArrayList<>();

  @Option(names = "--strict", description = "A check that is not assessed fails too.")
  private boolean strict;

  ReportCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    if (out != null
        && Files.isRegularFile(out)
        && !out.toString().toLowerCase(Locale.ROOT).matches(".*\\.x?html?")
        && out.toFile().length() > 0) {
      throw new InputException(out, 0, "a report replaces only an .html file; name another");
    }
    if (out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
      throw new InputException(
          out, 0, "the report is HTML; name an .html file, and print that to PDF from a browser");
    }
    Set<String> wanted =
        with.stream().map(id -> plugIns.analysis(id.strip()).id()).collect(Collectors.toSet());
    if (wanted.stream().anyMatch(id -> id.matches("campaign(-.*)?"))) {
      throw new UsageException(
          "a report only reads a campaign's results; use 'keelwind campaign' first");
    }
    var notes = new ExchangeNotes();
    Project project = new ProjectSources(plugIns).openOne(input, notes);
    terminal.tell(notes.notes());
    Optional<AcceptedFile> file =
        accepted == null ? AcceptedFile.beside(project) : Optional.of(AcceptedFile.read(accepted));
    var review = new Review(plugIns, project, wanted, file, Progress.NONE);
    terminal.tellObstacles(review.outcomes());
    DesignReport report = DesignReport.of(review);
    terminal.deliver(report.html(), out);
    report.warnings().forEach(warning -> terminal.tell("keelwind: " + warning));
    if (out != null) {
      terminal.tell(
          "wrote " + out + "; " + TextFormat.counts(review.outcomes(), review.acceptance()));
    }
    return ExitStatus.of(
        review.outcomes(),
        ExitStatus.failing(strict),
        accepted == null ? Acceptance.NONE : review.acceptance());
  }
}
