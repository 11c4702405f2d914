package org.keelwind.ui.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.keelwind.ui.Messages;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The Markdown pages and pictures that the product ships, by their paths in the source tree. */
final class Manual {
  private static final String FRONT = "README.md";
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** One file of the manual. */
  record Page(String path, String markdown) {
    String title() {
      return markdown.lines().findFirst().orElse(path).replaceAll("^#+\\s*|`", "");
    }

    Node parse() {
      return PARSER.parse(markdown);
    }

    boolean holds(String words) {
      return markdown.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
    }
  }

  private Manual() {}

  /** The front page, then the others in the order in which it names them. */
  static List<Page> pages() {
    String contents = page(FRONT).map(Page::markdown).orElse("");
    List<Page> pages = new ArrayList<>();
    for (URL entry : Collections.list(own().findEntries("docs", "*.md", true))) {
      page(entry.getPath().substring(1)).ifPresent(pages::add);
    }
    pages.sort(
        Comparator.comparing(
                (Page page) -> contents.lastIndexOf("(" + page.path() + ")"),
                Integer::compareUnsigned)
            .thenComparing(Page::title));
    page(FRONT).ifPresent(front -> pages.add(0, front));
    return pages;
  }

  static Optional<Page> page(String path) {
    return entry(path)
        .filter(found -> path.endsWith(".md"))
        .map(
            url -> {
              try (InputStream input = url.openStream()) {
                return new Page(path, new String(input.readAllBytes(), StandardCharsets.UTF_8));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  /** The examples' pages are in the workbench's bundle. */
  static Optional<URL> entry(String path) {
    return Stream.of(own(), FrameworkUtil.getBundle(Messages.class))
        .flatMap(bundle -> Stream.ofNullable(bundle.getEntry(path)))
        .findFirst();
  }

  /** The path that a relative link on a page means. */
  static String resolve(Page from, String link) {
    List<String> steps = new ArrayList<>(List.of(from.path().split("/")));
    steps.remove(steps.size() - 1);
    for (String step : link.split("/")) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.equals(".")) {
        steps.add(step);
      }
    }
    return link.isEmpty() ? from.path() : String.join("/", steps);
  }

  /** A heading as links name it. */
  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private static Bundle own() {
    return FrameworkUtil.getBundle(Manual.class);
  }
}
