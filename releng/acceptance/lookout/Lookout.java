package lookout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IStartup;

/**
 * The eyes of a test: a plug-in that keeps a file listing what the active window shows, and where.
 * It only reads widgets. The first line counts the looks; each other is kind, x, y and text.
 */
public final class Lookout implements IStartup {
  private static final int PERIOD_MILLIS = 150;

  private final Path file = Path.of(System.getenv("LOOKOUT_FILE"));
  private final List<String> lines = new ArrayList<>();
  private long looks;

  @Override
  public void earlyStartup() {
    Display.getDefault().asyncExec(this::look);
  }

  private void look() {
    lines.clear();
    lines.add(String.valueOf(++looks));
    Shell shell = Display.getCurrent().getActiveShell();
    if (shell != null) {
      add("window", shell, shell.getClientArea(), shell.getText());
      walk(shell);
    }
    try {
      Path next = Files.write(Path.of(file + ".next"), lines);
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Display.getCurrent().timerExec(PERIOD_MILLIS, this::look);
  }

  private void walk(Control control) {
    if (!control.isVisible() || !control.isEnabled()) {
      return;
    }
    if (control instanceof Button button) {
      add("button", button.getParent(), button.getBounds(), button.getText());
    } else if (control instanceof Text text && text.isFocusControl()) {
      add("field", text.getParent(), text.getBounds(), text.getText());
    } else if (control instanceof Composite composite) {
      addItems(composite);
      addDrawing(composite);
      List.of(composite.getChildren()).forEach(this::walk);
    }
  }

  private void addItems(Composite owner) {
    if (owner instanceof ToolBar bar) {
      for (ToolItem tool : bar.getItems()) {
        add(tool.getSelection() ? "chosen tool" : "tool", bar, tool.getBounds(), tool.getText());
      }
    } else if (owner instanceof CTabFolder folder) {
      for (CTabItem tab : folder.getItems()) {
        if (tab.isShowing()) {
          add("tab", folder, tab.getBounds(), tab.getText());
        }
      }
    } else if (owner instanceof Tree tree) {
      addRows(tree, tree.getItems());
    }
  }

  private void addRows(Tree tree, TreeItem[] rows) {
    for (TreeItem row : rows) {
      add(
          "row",
          tree,
          row.getBounds(),
          IntStream.range(0, Math.max(1, tree.getColumnCount()))
              .mapToObj(row::getText)
              .collect(Collectors.joining(" ")));
      if (row.getExpanded()) {
        addRows(tree, row.getItems());
      }
    }
  }

  private void addDrawing(Composite canvas) {
    if (canvas.getData("org.keelwind.tips") instanceof Supplier<?> tips) {
      for (Object one : (List<?>) tips.get()) {
        var tip = (Map.Entry<?, ?>) one;
        var at = (Point) tip.getValue();
        add("drawn", canvas, new Rectangle(at.x, at.y, 0, 0), (String) tip.getKey());
      }
    }
  }

  private void add(String kind, Control owner, Rectangle bounds, String text) {
    Point middle = owner.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    lines.add(
        kind
            + "\t"
            + middle.x
            + "\t"
            + middle.y
            + "\t"
            + text.replace("&", "").replaceAll("\\s+", " "));
  }
}
