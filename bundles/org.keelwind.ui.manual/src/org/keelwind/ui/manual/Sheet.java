package org.keelwind.ui.manual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Ink;
import org.keelwind.ui.manual.Manual.Page;

/** A page laid out at one width, in pixels from its top left. Dispose of it. */
final class Sheet {
  private static final int GAP = 12;
  private static final int PAD = 7;
  private static final int INDENT = 26;

  private record Words(TextLayout layout, int x, int y) {}

  private record Picture(Image image, Rectangle place) {}

  private final Page page;
  private final ResourceManager resources;
  private final List<Words> words = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();
  private final List<Rectangle> shades = new ArrayList<>();
  private final List<Rectangle> rules = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();
  private int bottom = GAP;

  Sheet(Page page, ResourceManager resources, int width) {
    this.page = page;
    this.resources = resources;
    children(page.parse()).forEach(block -> add(block, 0, width));
  }

  private static List<Node> children(Node parent) {
    return Stream.iterate(parent.getFirstChild(), node -> node != null, Node::getNext).toList();
  }

  private void add(Node block, int x, int width) {
    if (block instanceof Heading heading) {
      bottom += heading.getPrevious() == null ? 0 : GAP;
      TextLayout title = layout(block, bold(Math.max(0, 10 - 3 * heading.getLevel())), width);
      anchors.putIfAbsent(Manual.anchor(title.getText()), bottom);
      bottom += place(title, x, bottom) + GAP / 2;
    } else if (block instanceof ListBlock list) {
      addList(list, x, width);
    } else if (block instanceof BlockQuote) {
      children(block).forEach(inner -> add(inner, x + INDENT, width - INDENT));
    } else if (block instanceof TableBlock) {
      addTable(
          children(block).stream()
              .flatMap(part -> children(part).stream())
              .map(Sheet::children)
              .toList(),
          x,
          width);
    } else if (!(block instanceof Paragraph)) {
      int height = place(code(block, width - 2 * PAD), x + PAD, bottom + PAD) + 2 * PAD;
      shades.add(new Rectangle(x, bottom, width, height));
      bottom += height + GAP;
    } else if (!addPictures(block, x, width)) {
      bottom += place(layout(block, null, width), x, bottom) + GAP;
    }
  }

  private void addList(ListBlock list, int x, int width) {
    int number = 1;
    for (Node item : children(list)) {
      String marker = list instanceof OrderedList ? number++ + "." : "•";
      place(layout(new org.commonmark.node.Text(marker), null, -1), x + 2, bottom);
      children(item).forEach(inner -> add(inner, x + INDENT, width - INDENT));
      bottom -= GAP / 2;
    }
    bottom += GAP / 2;
  }

  /** False unless the paragraph begins with a picture. */
  private boolean addPictures(Node paragraph, int x, int width) {
    int before = pictures.size();
    for (Node node : children(paragraph)) {
      if (node instanceof org.commonmark.node.Image link) {
        Manual.entry(Manual.resolve(page, link.getDestination()))
            .map(url -> resources.createImageWithDefault(ImageDescriptor.createFromURL(url)))
            .ifPresent(image -> addPicture(image, x, width));
      }
    }
    return pictures.size() > before
        && children(paragraph).stream().noneMatch(org.commonmark.node.Text.class::isInstance);
  }

  private void addPicture(Image image, int x, int width) {
    Rectangle size = image.getBounds();
    int shown = Math.min(width, size.width);
    var place = new Rectangle(x, bottom, shown, size.height * shown / size.width);
    pictures.add(new Picture(image, place));
    bottom += place.height + GAP;
  }

  private void addTable(List<List<Node>> rows, int x, int width) {
    List<List<TextLayout>> cells =
        rows.stream().map(row -> row.stream().map(this::cell).toList()).toList();
    int[] widths = new int[rows.get(0).size()];
    for (List<TextLayout> row : cells) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], row.get(i).getBounds().width + 2 * PAD + 2);
      }
    }
    int widest = width;
    while (widest > 4 * PAD && cappedSum(widths, widest) > width) { // narrow columns stay whole
      widest--;
    }
    int total = cappedSum(widths, widest);
    for (List<TextLayout> row : cells) {
      int left = x;
      int height = 0;
      for (int i = 0; i < widths.length; i++) {
        int column = Math.min(widths[i], widest);
        row.get(i).setWidth(column - 2 * PAD);
        height = Math.max(height, place(row.get(i), left + PAD, bottom + PAD / 2) + PAD);
        left += column;
      }
      if (row == cells.get(0)) {
        shades.add(new Rectangle(x, bottom, total, height));
      }
      bottom += height;
      rules.add(new Rectangle(x, bottom, total, 1));
    }
    bottom += GAP;
  }

  /** In smaller letters where that keeps its lines whole. */
  private TextLayout code(Node block, int width) {
    TextLayout layout = layout(block, null, -1);
    FontDescriptor font = JFaceResources.getTextFontDescriptor();
    for (int step = 1; step <= 2 && layout.getBounds().width > width; step++) {
      var smaller = new TextStyle(resources.create(font.increaseHeight(-step)), null, null);
      layout.setStyle(smaller, 0, layout.getText().length() - 1);
    }
    layout.setWidth(width);
    return layout;
  }

  private TextLayout cell(Node cell) {
    return layout(cell, ((TableCell) cell).isHeader() ? bold(0) : null, -1);
  }

  private static int cappedSum(int[] widths, int cap) {
    return IntStream.of(widths).map(one -> Math.min(one, cap)).sum();
  }

  private Font bold(int larger) {
    return resources.create(
        FontDescriptor.createFrom(JFaceResources.getDefaultFont())
            .setStyle(SWT.BOLD)
            .increaseHeight(larger));
  }

  private TextLayout layout(Node block, @Nullable Font font, int width) {
    var prose = new Prose(block, font);
    var layout = new TextLayout(resources.getDevice());
    layout.setFont(JFaceResources.getDefaultFont());
    layout.setText(prose.text());
    layout.setWidth(width);
    layout.setSpacing(2);
    for (StyleRange style : prose.styles()) {
      if (style.font == null && style.fontStyle != SWT.NORMAL) {
        style.font =
            resources.create(FontDescriptor.createFrom(layout.getFont()).setStyle(style.fontStyle));
      }
      layout.setStyle(style, style.start, style.start + style.length - 1);
    }
    return layout;
  }

  /** Gives its height. */
  private int place(TextLayout layout, int x, int y) {
    words.add(new Words(layout, x, y));
    return layout.getBounds().height;
  }

  int height() {
    return bottom + GAP;
  }

  /**
   * Draws what falls in the clipping, with the first place of the sought text in each block lit.
   */
  void draw(GC gc, int left, int top, String sought) {
    Rectangle seen = gc.getClipping();
    gc.setBackground(Ink.QUIET.colour());
    gc.setAlpha(28);
    shades.forEach(at -> gc.fillRectangle(left + at.x, top + at.y, at.width, at.height));
    gc.setAlpha(70);
    rules.forEach(at -> gc.fillRectangle(left + at.x, top + at.y, at.width, at.height));
    gc.setAlpha(255);
    gc.setInterpolation(SWT.HIGH);
    for (Picture picture : pictures) {
      Rectangle size = picture.image().getBounds();
      Rectangle at = picture.place();
      gc.drawImage(
          picture.image(),
          0,
          0,
          size.width,
          size.height,
          left + at.x,
          top + at.y,
          at.width,
          at.height);
    }
    for (Words block : words) {
      int y = top + block.y();
      if (y < seen.y + seen.height && y + block.layout().getBounds().height > seen.y) {
        int from = find(block, sought);
        int to = from < 0 ? from : from + sought.length() - 1;
        block
            .layout()
            .draw(gc, left + block.x(), y, from, to, new Color(0, 0, 0), new Color(255, 224, 102));
      }
    }
  }

  private static int find(Words block, String sought) {
    return sought.isEmpty()
        ? -1
        : block
            .layout()
            .getText()
            .toLowerCase(Locale.ROOT)
            .indexOf(sought.toLowerCase(Locale.ROOT));
  }

  /** Where a heading is, or else the first block with this text, or else 0. */
  int topOf(String anchor, String sought) {
    return anchors.getOrDefault(
        anchor,
        words.stream().filter(one -> find(one, sought) >= 0).findFirst().map(Words::y).orElse(0));
  }

  Optional<String> linkAt(int x, int y) {
    return blockAt(x, y)
        .map(one -> one.layout().getStyle(one.layout().getOffset(x - one.x(), y - one.y(), null)))
        .map(style -> (String) style.data);
  }

  Optional<String> textAt(int x, int y) {
    return blockAt(x, y).map(one -> one.layout().getText());
  }

  private Optional<Words> blockAt(int x, int y) {
    return words.stream()
        .filter(one -> !one.layout().getText().isEmpty())
        .filter(one -> one.layout().getBounds().contains(x - one.x(), y - one.y()))
        .findFirst();
  }

  void dispose() {
    words.forEach(one -> one.layout().dispose());
  }
}
