package org.keelwind.report.manual;

/** A page of headings, paragraphs and tables. */
final class Markdown {
  private final StringBuilder text = new StringBuilder();

  /** Adds a heading or a paragraph, which is Markdown already. */
  Markdown block(String markdown) {
    text.append(text.isEmpty() ? "" : "\n").append(markdown).append('\n');
    return this;
  }

  Markdown table(String... headings) {
    return block("| " + String.join(" | ", headings) + " |\n|" + "---|".repeat(headings.length));
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  /** Plain words, which must not be read as markup. */
  static String plain(String words) {
    return words
        .replaceAll("\\s+", " ")
        .replaceAll("[\\\\|*`]|<(?=[A-Za-z/!?])|(?<=\\])\\(", "\\\\$0");
  }

  static String code(String name) {
    return "`" + name + "`";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
