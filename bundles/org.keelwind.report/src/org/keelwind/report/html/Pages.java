package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.link;
import static org.keelwind.report.html.Html.tag;

import java.awt.AWTError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelwind.api.Chart;
import org.keelwind.charts.Charts;
import org.keelwind.charts.Framing;
import org.keelwind.report.drawing.Figure;

/** The report's body as it grows: numbered chapters, sections and figures, and their contents. */
final class Pages {
  private static final Framing FRAMING = Framing.of(700, 330);

  private record Heading(String number, String anchor, String title, List<Heading> below) {}

  private final List<Html> body = new ArrayList<>();
  private final List<Heading> chapters = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Function<Chart, String> plotter;
  private int figures;

  Pages(Function<Chart, String> plotter) {
    this.plotter = plotter;
  }

  static String plot(Chart chart) {
    return Charts.svg(chart, FRAMING);
  }

  void chapter(String anchor, String title) {
    var heading =
        new Heading(String.valueOf(chapters.size() + 1), anchor, title, new ArrayList<>());
    chapters.add(heading);
    add(Html.with("h2", "id", anchor, tag("span.no", heading.number), " ", title));
  }

  void section(String title) {
    Heading chapter = chapters.get(chapters.size() - 1);
    String number = chapter.number + "." + (chapter.below.size() + 1);
    chapter.below.add(new Heading(number, "s" + number, title, List.of()));
    add(Html.with("h3", "id", "s" + number, tag("span.no", number), " ", title));
  }

  void add(Object... content) {
    body.add(all(content));
  }

  void say(Object... sentence) {
    add(tag("p", sentence));
  }

  /** Under a small heading, unless there is nothing. */
  void titled(String title, Html content) {
    if (!content.isEmpty()) {
      add(tag("h4", title), content);
    }
  }

  void figure(Figure figure, String legend) {
    if (figure.svg().isEmpty()) {
      say(figure.title() + ": there is nothing to draw.");
    } else {
      add(
          tag(
              "figure",
              new Html(figure.svg()),
              tag(
                  "figcaption",
                  tag("b", "Figure " + ++figures + ". "),
                  figure.title() + ". " + legend)));
    }
    if (!figure.omissions().isEmpty()) {
      add(tag("p.gap", "Not drawn: " + Words.some(figure.omissions(), " ")));
    }
  }

  void chart(Chart chart) {
    try {
      figure(new Figure(chart.title(), plotter.apply(chart), List.of()), "");
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      String cause =
          lacksFonts(e)
              ? "Java finds no font to measure text with; install fontconfig and a font, such as fonts-dejavu-core"
              : "drawing it ended in " + e.getClass().getSimpleName();
      warnings.add("plots are left out: " + cause);
      add(tag("p.gap", "The plot '" + chart.title() + "' is left out: " + cause + "."));
    }
  }

  private static boolean lacksFonts(Throwable e) {
    return !(e instanceof RuntimeException)
        || Stream.of(e.getStackTrace()).anyMatch(frame -> frame.getClassName().contains("Font"));
  }

  Html contents() {
    return tag(
        "ul.contents",
        chapters.stream()
            .map(
                chapter ->
                    tag(
                        "li",
                        entry(chapter),
                        chapter.below.isEmpty()
                            ? Html.NONE
                            : tag(
                                "ul", chapter.below.stream().map(one -> tag("li", entry(one)))))));
  }

  private static Html entry(Heading heading) {
    return link(heading.anchor, tag("span.no", heading.number), " ", heading.title);
  }

  Html body() {
    return all(body);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
