package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.acceptance.Workbench.Sight;

/** A newcomer's first session in the built product, with a real mouse and real keys. */
@EnabledOnOs(OS.LINUX)
class WorkbenchTest {
  private static final String ANCHOR = "Anchor anchor-2 .*";
  private static final String COLUMN = "Member column-1 .*";
  private static final String FAILED_LINE = "Line line-2 .*Fail: .*";
  private static final String UNSAVED = "\\*Drawings.*";

  @TempDir Path home;

  @Test
  void aDesignIsMadeCheckedChangedAndFoundAgain() throws Exception {
    Product product = Product.installedIn(home.resolve("product"));
    Workbench.addLookout(product);
    var desktop = new Desktop(home);
    try {
      desktop.open();
      work(desktop, product);
    } catch (AssertionError | Exception e) {
      throw new AssertionError(e.getMessage() + "; see " + keepEvidence(desktop), e);
    } finally {
      desktop.close();
    }
  }

  private void work(Desktop desktop, Product product) throws Exception {
    var first = new Workbench(desktop, product, home);
    Path project = makeProject(first);
    String mooring = Files.readString(project.resolve("mooring.fowt"));
    assertFalse(Files.readString(project.resolve("floater.fowt")).contains("\"column-1\""));
    String anchor = dragAnchorAndUndo(first);
    String column = addColumn(first);
    first.press("ctrl+s");
    first.seeNo("tab", UNSAVED);
    first.quit();
    assertEquals(mooring, Files.readString(project.resolve("mooring.fowt")));
    assertTrue(Files.readString(project.resolve("floater.fowt")).contains("\"column-1\""));

    var second = new Workbench(desktop, product, home);
    second.see("row", "trial");
    assertEquals(column, withoutFindings(second.see("drawn", COLUMN)));
    second.click("tab", "Farm plan");
    assertEquals(anchor, withoutFindings(second.see("drawn", ANCHOR)));
    second.click("tab", "Problems.*");
    second.see("row", "Fail .*stability\\.draught.*"); // the new columns lift the unit
    second.quit();
    Path log = Workbench.logIn(home);
    assertTrue(Files.isDirectory(log.getParent()));
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
  }

  private Path makeProject(Workbench ide) throws Exception {
    ide.see("tab", "Welcome");
    ide.press("ctrl+n");
    ide.click("button", "Semi-submersible");
    ide.press("alt+e");
    ide.see("field", "semi-submersible");
    ide.type("trial");
    ide.see("field", "trial");
    ide.click("button", "Finish");
    ide.see("row", "trial");
    ide.see("tab", ".*\\.fowt");
    return home.resolve("Keelwind/trial");
  }

  /** Away from the unit, by a quarter of its distance, which no chain can bear. */
  private static String dragAnchorAndUndo(Workbench ide) throws Exception {
    ide.click("tool", "Farm Plan");
    ide.click("tab", "Problems.*");
    Sight unit = ide.see("drawn", "Unit .*");
    Sight anchor = ide.see("drawn", ANCHOR);
    ide.seeNo("row", "Fail .*");
    ide.drag(ANCHOR, (anchor.x() - unit.x()) / 4, (anchor.y() - unit.y()) / 4);
    ide.see("tab", UNSAVED);
    ide.see("drawn", FAILED_LINE);
    ide.see("row", "Fail .*mooring\\.tension.*");
    ide.press("ctrl+z");
    ide.seeNo("drawn", FAILED_LINE);
    ide.seeNo("row", "Fail .*");
    assertEquals(withoutFindings(anchor), withoutFindings(ide.see("drawn", ANCHOR)));
    return withoutFindings(anchor);
  }

  /** Half way between two fairleads. */
  private static String addColumn(Workbench ide) throws Exception {
    ide.click("tab", "Floater plan");
    ide.click("tool", "Column");
    ide.see("chosen tool", "Column");
    Sight one = ide.see("drawn", "Fairlead fairlead-1 .*");
    Sight other = ide.see("drawn", "Fairlead fairlead-3 .*");
    ide.clickAt((one.x() + other.x()) / 2, (one.y() + other.y()) / 2);
    ide.see("tab", UNSAVED);
    return withoutFindings(ide.see("drawn", COLUMN));
  }

  /** The name and figures that a tooltip begins with. */
  private static String withoutFindings(Sight drawn) {
    return drawn.text().replaceFirst(" (Fail|Warning|Not assessed): .*", "");
  }

  private Path keepEvidence(Desktop desktop) throws IOException {
    Path kept =
        Files.createDirectories(
            Product.CHECKOUT.resolve("releng/acceptance/target/workbench-failure"));
    desktop.screenshot(kept.resolve("screen.png"));
    for (Path file : List.of(desktop.output(), Workbench.sightsIn(home), Workbench.logIn(home))) {
      if (Files.exists(file)) {
        Files.copy(file, kept.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return kept;
  }
}
