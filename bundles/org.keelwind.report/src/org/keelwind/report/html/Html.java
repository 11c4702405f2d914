package org.keelwind.report.html;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.keelwind.report.drawing.Markup;

/** Markup. Any other content that is given to it is escaped, so users' text stays text. */
record Html(String markup) {
  static final Html NONE = new Html("");
  private static final Set<String> BLOCKS =
      Set.of("p", "tr", "li", "div", "section", "table", "figure", "h1", "h2", "h3", "h4");

  /** The name may have classes after a dot, such as {@code td.number}. */
  static Html tag(String name, Object... content) {
    return with(name, "", "", content);
  }

  /** As {@link #tag}, with one attribute. */
  static Html with(String name, String attribute, String value, Object... content) {
    String[] parts = name.split("\\.", 2);
    return new Html(
        "<"
            + parts[0]
            + (parts.length > 1 ? " class=\"" + parts[1].replace('.', ' ') + "\"" : "")
            + (attribute.isEmpty() ? "" : " " + attribute + "=\"" + Markup.escape(value) + "\"")
            + ">"
            + all(content).markup
            + "</"
            + parts[0]
            + (BLOCKS.contains(parts[0]) ? ">\n" : ">"));
  }

  /** To a place in the report. */
  static Html link(String anchor, Object... content) {
    return with("a", "href", "#" + anchor, content);
  }

  /** Markup, text, and lists or streams of them, in a row. */
  static Html all(Object... content) {
    var markup = new StringBuilder();
    for (Object part : content) {
      if (part instanceof Html html) {
        markup.append(html.markup);
      } else if (part instanceof Stream<?> many) {
        markup.append(all(many.toArray()).markup);
      } else if (part instanceof Collection<?> many) {
        markup.append(all(many.toArray()).markup);
      } else {
        markup.append(Markup.escape(part.toString()));
      }
    }
    return new Html(markup.toString());
  }

  /** The header repeats on each printed page. A heading that begins with '#' is over figures. */
  static Html table(String classes, List<String> headings, List<Html> rows) {
    Stream<Html> header =
        headings.stream()
            .map(one -> one.startsWith("#") ? tag("th.number", one.substring(1)) : tag("th", one));
    return rows.isEmpty()
        ? NONE
        : tag("table." + classes, tag("thead", tag("tr", header)), tag("tbody", rows));
  }

  /** Content that is not a cell yet gets one. */
  static Html row(Object... cells) {
    return tag(
        "tr",
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Html html && html.markup.startsWith("<td")
                        ? html
                        : tag("td", cell)));
  }

  static Html number(Object figure) {
    return tag("td.number", figure);
  }

  boolean isEmpty() {
    return markup.isEmpty();
  }

  /** This, or a sentence if there is nothing. */
  Html orElse(String sentence) {
    return isEmpty() ? tag("p", sentence) : this;
  }
}
