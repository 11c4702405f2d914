package org.keelwind.model.internal;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;

/** EMF's XMI writer, keeping the file's comments and writing links without type names. */
final class ReadableSave extends XMISaveImpl {
  private final SourceNotes notes;

  ReadableSave(XMLHelper helper, SourceNotes notes) {
    super(helper);
    this.notes = notes;
  }

  @Override
  protected Object writeTopObject(EObject top) {
    for (String comment : notes.commentsBefore(top)) {
      doc.add("<!--" + comment + "-->");
      doc.addLine();
    }
    return super.writeTopObject(top);
  }

  @Override
  protected void saveElement(InternalEObject object, EStructuralFeature feature) {
    for (String comment : notes.commentsBefore(object)) {
      for (EObject outer = object.eContainer(); outer != null; outer = outer.eContainer()) {
        doc.addText("  ");
      }
      doc.addComment(comment);
      doc.addLine();
    }
    super.saveElement(object, feature);
  }

  @Override
  protected void saveEObjectSingle(EObject owner, EStructuralFeature feature) {
    if (helper.getValue(owner, feature) instanceof EObject target) {
      saveLinks(feature, List.of(target));
    }
  }

  @Override
  protected void saveEObjectMany(EObject owner, EStructuralFeature feature) {
    saveLinks(feature, (List<?>) helper.getValue(owner, feature));
  }

  private void saveLinks(EStructuralFeature feature, List<?> targets) {
    List<String> links = targets.stream().map(target -> helper.getHREF((EObject) target)).toList();
    doc.addAttribute(helper.getQName(feature), escape.convert(String.join(" ", links)));
  }
}
