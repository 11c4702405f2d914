package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Ballast;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.PointMass;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.fix.Offer;
import org.keelwind.ui.fix.QuickFix;
import org.keelwind.ui.session.Snapshot;
import org.keelwind.ui.start.Starter;

class QuickFixTest extends WorkbenchCase {
  private Offer offer(String rule) throws Exception {
    IMarker marker = errors(rule).get(0);
    return Offer.of(
        QuickFix.of(marker).get(0),
        Snapshot.of(Services.session(), folder),
        marker.getAttribute(Markers.RULE, ""),
        Markers.element(marker).orElseThrow(),
        new NullProgressMonitor());
  }

  private void assertMendsAsOneStep(String rule) throws Exception {
    Offer offer = offer(rule);
    assertTrue(offer.mended());
    assertTrue(
        Services.checks().latest(project).orElseThrow().checks().stream()
            .anyMatch(
                check ->
                    check.rule().id().equals(rule) && check.rule().title().equals(offer.aim())));
    offer.accept(Services.session());
    settle();
    assertEquals(List.of(), errors(rule));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(errors(rule).isEmpty());
  }

  @Test
  void trimmingTakesOutTheMassThatWasAdded() throws Exception {
    open(Starter.SPAR.copyTo(folder));
    var steel = (PointMass) element("floater.fowt", "steel-and-solid-ballast");
    var water = (Ballast) element("floater.fowt", "trim-water");
    OpenEditors.show(steel);
    enter(steel, Literals.POINT_MASS__MASS, (steel.getMass() / 1000 + 200) + " t");
    OpenEditors.show(water);
    assertTrue(editor().form().error(Literals.BALLAST__MASS).orElseThrow().contains("draught"));
    assertEquals(
        water.getMass() - 200e3,
        (Double) offer("stability.draught").proposal().edits().get(0).value(),
        15e3);
    assertMendsAsOneStep("stability.draught");
    OpenEditors.show(steel);
    enter(steel, Literals.POINT_MASS__MASS, "7400 t");
    assertTrue(
        assertThrows(NotAssessedException.class, () -> offer("stability.draught"))
            .getMessage()
            .contains("must lose"));
  }

  @Test
  void aChainThatIsTooThinIsResized() throws Exception {
    open(Starter.BARGE.copyTo(folder));
    EObject chain = element("mooring.fowt", "chain");
    OpenEditors.show(chain);
    enter(chain, Literals.LINE_TYPE__DIAMETER, "60 mm");
    assertMendsAsOneStep("mooring.tension.storm");
  }
}
