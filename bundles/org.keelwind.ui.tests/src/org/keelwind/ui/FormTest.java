package org.keelwind.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.model.KeelwindPackage.Literals.ELEMENT__ID;
import static org.keelwind.model.KeelwindPackage.Literals.SEGMENT__LENGTH;
import static org.keelwind.model.KeelwindPackage.Literals.SEGMENT__TYPE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Line;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.session.ModelEdits;

class FormTest extends WorkbenchCase {
  @Test
  void textThatDoesNotParseStaysOutOfTheModel() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "8,5");
    assertEquals(850, segment().getLength());
    assertTrue(editor().form().error(SEGMENT__LENGTH).orElseThrow().contains("decimal point"));
  }

  @Test
  void aValueOutOfRangeIsFlaggedAtTheFieldAndInProblems() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "-5");
    assertTrue(editor().form().error(SEGMENT__LENGTH).orElseThrow().contains("-5 m"));
    assertEquals(1, errors("model.range").size());
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("850", field(segment(), SEGMENT__LENGTH).getText());
    assertEquals(Optional.empty(), editor().form().error(SEGMENT__LENGTH));
    assertEquals(List.of(), errors("model.range"));
    command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(1, errors("model.range").size());
  }

  @Test
  void clearingAFieldUnsetsItAndRetypingAValueChangesNothing() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "850.0");
    assertFalse(editor().isDirty());
    enter(segment(), SEGMENT__LENGTH, " ");
    assertFalse(segment().eIsSet(SEGMENT__LENGTH));
  }

  @Test
  void aUnitIsConvertedAndOneOfTheWrongKindRefused() throws Exception {
    openSynthetic();
    enter(segment(), SEGMENT__LENGTH, "0.8 km");
    assertEquals("800", field(segment(), SEGMENT__LENGTH).getText());
    enter(segment(), SEGMENT__LENGTH, "650 t");
    assertEquals(800, segment().getLength());
    assertTrue(
        editor()
            .form()
            .error(SEGMENT__LENGTH)
            .orElseThrow()
            .contains("t cannot be converted to m"));
  }

  @Test
  void anIdMustBeValidAndFree() throws Exception {
    openSynthetic();
    var line = (Line) element("main.fowt", "line");
    for (String bad : List.of("anchor", "", "two words", "a#b")) {
      enter(line, ELEMENT__ID, bad);
      assertEquals("line", line.getId());
      assertTrue(editor().form().error(ELEMENT__ID).isPresent(), bad);
    }
  }

  @Test
  void aLinkCanLeadIntoAnotherFile() throws Exception {
    openSynthetic();
    editor().reveal(segment());
    var combo = (Combo) editor().form().control(SEGMENT__TYPE).orElseThrow();
    combo.select(combo.indexOf("rope (parts.fowt)"));
    combo.notifyListeners(SWT.Selection, new Event());
    assertSame(element("parts.fowt", "rope"), segment().getType());
  }

  @Test
  void everyKindOfElementCanBeAddedShownAndSaved() throws Exception {
    openSynthetic();
    var edits = new ModelEdits(Services.session());
    Deque<EObject> parents = new ArrayDeque<>(List.of(element("main.fowt", "main")));
    Set<EClass> missing =
        KeelwindPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .filter(type -> !type.isAbstract() && type != KeelwindPackage.Literals.PROJECT)
            .collect(Collectors.toCollection(HashSet::new));
    while (!parents.isEmpty()) {
      EObject parent = parents.remove();
      for (EReference place : parent.eClass().getEAllContainments()) {
        for (EClass type :
            missing.stream().filter(place.getEReferenceType()::isSuperTypeOf).toList()) {
          missing.remove(type);
          EObject child = edits.add(parent, place, type);
          editor().reveal(child);
          assertSame(child, selected());
          type.getEAllAttributes()
              .forEach(
                  attribute ->
                      assertTrue(
                          editor().form().control(attribute).isPresent(), attribute.getName()));
          parents.add(child);
        }
      }
    }
    assertEquals(Set.of(), missing);
    command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(1, ProjectFiles.load(folder.resolve("main.fowt")).getTurbines().size());
  }
}
