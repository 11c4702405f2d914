package org.keelwind.core.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Proposal;
import org.keelwind.model.Project;

/** Carries out what analyses propose. The run that made the proposal must be closed first. */
public final class Proposals {
  private Proposals() {}

  /**
   * Edits the model in memory. An editor makes this undoable by recording the changes.
   *
   * @return the projects that hold the edited elements
   */
  public static Set<Project> apply(Proposal proposal) {
    Set<Project> edited = new LinkedHashSet<>();
    for (Proposal.Edit edit : proposal.edits()) {
      if (edit.value() == null) {
        edit.owner().eUnset(edit.feature());
      } else if (edit.value() instanceof List<?> many) {
        replace(edit, many);
      } else {
        edit.owner().eSet(edit.feature(), edit.value());
      }
      if (EcoreUtil.getRootContainer(edit.owner()) instanceof Project project) {
        edited.add(project);
      }
    }
    return edited;
  }

  /** Leaves in place the entries that stay, so that views keep their selection. */
  @SuppressWarnings("unchecked")
  private static void replace(Proposal.Edit edit, List<?> entries) {
    ECollections.setEList((EList<Object>) edit.owner().eGet(edit.feature()), entries);
  }
}
