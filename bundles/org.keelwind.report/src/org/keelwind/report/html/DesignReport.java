package org.keelwind.report.html;

import static org.keelwind.report.html.Html.link;
import static org.keelwind.report.html.Html.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.Chart;
import org.keelwind.core.engine.Scope;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.report.review.InputFile;
import org.keelwind.report.review.Review;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * The design report. It holds no date, path or name of a machine, so the same inputs give the same
 * text.
 *
 * @param warnings what is missing from it because of this machine
 */
public record DesignReport(String html, List<String> warnings) {
  private static final int SHORT_HASH = 16;

  public static DesignReport of(Review review) {
    return of(review, Pages::plot);
  }

  static DesignReport of(Review review, Function<Chart, String> plotter) {
    var pages = new Pages(plotter);
    var summary = new Summary(review, pages);
    chapters(review, summary, pages);
    String fingerprint = InputFile.fingerprint(review.inputs());
    Project project = review.project();
    String name =
        Optional.ofNullable(project.getName())
            .filter(one -> !one.isBlank())
            .orElse(Elements.label(project));
    Html head =
        tag(
            "head",
            new Html(
                """
                <meta charset="utf-8"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                """),
            tag("title", name + ": design report"),
            tag(
                "style",
                new Html(styles().replace("FINGERPRINT", fingerprint.substring(0, SHORT_HASH)))));
    Html cover =
        tag(
            "header",
            tag("p.kind", kind(project)),
            tag("h1", name),
            tag("p.description", Objects.requireNonNullElse(project.getDescription(), "")),
            summary.headline(),
            tag(
                "p.small",
                "Made by Keelwind " + version(DesignReport.class) + " from ",
                tag("code", review.places().project()),
                ". Keelwind supports certification and claims none. ",
                link("inputs", "Fingerprint of the inputs"),
                ": ",
                tag("code", fingerprint)),
            pages.warnings().stream()
                .map(warning -> tag("p.gap", "In this copy, " + warning + ".")));
    Html body =
        tag(
            "body",
            cover,
            tag("nav", tag("h3", "Contents"), pages.contents()),
            tag("main", pages.body()));
    return new DesignReport(
        "<!DOCTYPE html>\n" + Html.with("html", "lang", "en", head, body).markup() + "\n",
        pages.warnings());
  }

  private static void chapters(Review review, Summary summary, Pages pages) {
    var design = new DesignChapters(review, pages);
    var results = new ResultChapters(review, pages);
    summary.write();
    summary.writeOpenPoints();
    if (Scope.isOffshore(review.project())) {
      Set<EStructuralFeature> inBasis = new BasisChapter(review, pages).write();
      design.writeDrawings();
      design.writeSite(inBasis);
      results.writeLoadCases();
    }
    results.writeAnalyses();
    new Matrix(review, pages).write();
    inputs(review, pages);
  }

  private static String kind(Project project) {
    return Scope.isOffshore(project)
        ? "Design report to IEC 61400-3-2"
        : "Report on plug-in data; IEC 61400-3-2 is not checked";
  }

  private static void inputs(Review review, Pages pages) {
    pages.chapter("inputs", "Inputs and software");
    pages.say(
        "Paths start from the project's folder. The fingerprint on the first page is the SHA-256 of what ",
        tag("code", "sha256sum"),
        " prints for these files in this order.");
    stored(InputFile.storedResults(review.project()), pages);
    if (!review
        .places()
        .project()
        .toLowerCase(Locale.ROOT)
        .endsWith("." + ProjectFiles.EXTENSION)) {
      pages.add(
          tag(
              "p.gap",
              "The project was read from a foreign file. Other files that this one names may be missing here; import it first for a full list."));
    }
    pages.add(
        Html.table(
            "wide",
            List.of("File", "Kind", "#Bytes", "SHA-256"),
            review.inputs().stream()
                .map(
                    file ->
                        Html.row(
                            file.name(),
                            Words.of(file.kind()),
                            Html.number(file.size()),
                            tag(
                                file.hash().length() < SHORT_HASH ? "span.unstated" : "code.hash",
                                file.hash())))
                .toList()));
    pages.titled(
        "Plug-ins",
        Html.table(
            "wide",
            List.of("Plug-in", "Version", "Analyses"),
            Words.grouped(review.parts(), part -> part.analysis().plugIn()).entrySet().stream()
                .map(
                    one ->
                        Html.row(
                            one.getKey(),
                            Review.ask(
                                    one.getValue().get(0).analysis(),
                                    analysis -> List.of(version(analysis.getClass())))
                                .stream()
                                .findFirst()
                                .orElse("not loaded"),
                            Words.names(one.getValue().stream().map(part -> part.analysis().id()))))
                .toList()));
  }

  private static void stored(List<String> keys, Pages pages) {
    if (keys.isEmpty()) {
      pages.say("No result of a load case is stored.");
      return;
    }
    pages.say(
        "The campaign's store holds "
            + Words.count(keys.size(), "result", "results")
            + ", each under a hash of its inputs; only those that match the project count. The SHA-256 of these hashes, sorted and one a line, is ",
        tag("code.hash", InputFile.hashOf(String.join("\n", keys) + "\n")),
        ".");
  }

  /** Without the qualifier, which is the time of a build. */
  private static String version(Class<?> type) {
    Bundle bundle = FrameworkUtil.getBundle(type);
    Version version = bundle == null ? Version.emptyVersion : bundle.getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  private static String styles() {
    try (InputStream css =
        Objects.requireNonNull(DesignReport.class.getResourceAsStream("report.css"))) {
      return new String(css.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
