package org.keelwind.ui.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Theme;

/** The styled text of one block of Markdown. A link's style holds its destination as data. */
final class Prose extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Consumer<StyleRange>> marks = new ArrayList<>();

  /** In the workbench's font, or all in another. */
  Prose(Node block, @Nullable Font font) {
    marks.add(style -> style.font = font);
    block.accept(this);
  }

  String text() {
    return text.toString();
  }

  List<StyleRange> styles() {
    return styles;
  }

  private void write(String words) {
    var style = new StyleRange(text.length(), words.length(), null, null);
    marks.forEach(mark -> mark.accept(style));
    styles.add(style);
    text.append(words);
  }

  private void marked(Consumer<StyleRange> mark, Runnable content) {
    marks.add(mark);
    content.run();
    marks.remove(marks.size() - 1);
  }

  private void code(String words) {
    marked(style -> style.font = JFaceResources.getTextFont(), () -> write(words.stripTrailing()));
  }

  @Override
  public void visit(Text words) {
    write(words.getLiteral());
  }

  @Override
  public void visit(HtmlInline tag) {
    write(tag.getLiteral().matches("<br ?/?>") ? "\n" : tag.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak lineBreak) {
    write(" ");
  }

  @Override
  public void visit(HardLineBreak lineBreak) {
    write("\n");
  }

  @Override
  public void visit(Code words) {
    code(words.getLiteral());
  }

  @Override
  public void visit(FencedCodeBlock block) {
    code(block.getLiteral());
  }

  @Override
  public void visit(IndentedCodeBlock block) {
    code(block.getLiteral());
  }

  @Override
  public void visit(Emphasis words) {
    marked(style -> style.fontStyle |= SWT.ITALIC, () -> visitChildren(words));
  }

  @Override
  public void visit(StrongEmphasis words) {
    marked(style -> style.fontStyle |= SWT.BOLD, () -> visitChildren(words));
  }

  @Override
  public void visit(Link link) {
    marked(
        style -> {
          style.underline = true;
          style.data = link.getDestination();
          style.foreground =
              Theme.current() == Theme.DARK ? new Color(127, 184, 255) : new Color(9, 92, 184);
        },
        () -> visitChildren(link));
  }
}
