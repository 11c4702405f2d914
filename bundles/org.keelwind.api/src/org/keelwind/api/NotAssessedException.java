package org.keelwind.api;

import org.eclipse.emf.ecore.EObject;
import org.keelwind.model.Elements;

/** Nothing can be said, because an input is missing or a solver found no answer. */
public class NotAssessedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason is a whole sentence for the user. */
  public NotAssessedException(String reason) {
    super(reason);
  }

  /**
   * A reason that lies in one element.
   *
   * @param problem ends the sentence that begins with the element's kind and id
   */
  public NotAssessedException(EObject element, String problem) {
    this(sentence(element, problem));
  }

  private static String sentence(EObject element, String problem) {
    Location at = Location.of(element);
    String place =
        at.file()
            .filter(file -> at.line() > 0)
            .map(file -> " (" + file.getFileName() + ":" + at.line() + ")")
            .orElse("");
    return "The %s '%s'%s %s."
        .formatted(Elements.words(element.eClass()), at.element(), place, problem);
  }
}
