package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.ide.IDE;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Run;
import org.keelwind.model.file.InputException;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.TreeFormEditor;
import org.keelwind.ui.workspace.Projects;

/** Findings as problem markers. */
public final class Markers {
  public static final String TYPE = "org.keelwind.ui.finding";

  /** The attribute that finds the element in the marker's file. */
  public static final String FRAGMENT = "fragment";

  public static final String RULE = "rule";
  public static final String VERDICT = "verdict";
  private static final String CLAUSE = "clause";
  private static final String FILE = "file";
  private static final int MAX_MESSAGE = 2000;

  private record Finding(Optional<Path> file, Map<String, Object> attributes) {}

  private Markers() {}

  /** Whether a check belongs in Problems. */
  public static boolean isProblem(Check check) {
    return check.verdict() != Verdict.PASS && check.verdict() != Verdict.NOT_APPLICABLE;
  }

  /** The element of the session that a marker is on. */
  public static Optional<EObject> element(IMarker marker) {
    String fragment = marker.getAttribute(FRAGMENT, "");
    return !fragment.isEmpty() && marker.getResource() instanceof IFile file && file.exists()
        ? Services.session().find(Projects.pathOf(file), fragment)
        : Optional.empty();
  }

  public static String word(Verdict verdict) {
    return Messages.get("verdict." + verdict.key());
  }

  /** Markers that still hold are left, so that the selection in Problems survives a run. */
  static void replace(IProject project, ProjectChecks checks, BooleanSupplier outdated)
      throws CoreException {
    Set<Finding> findings = new LinkedHashSet<>();
    checks.checks().stream()
        .filter(Markers::isProblem)
        .map(Markers::finding)
        .forEach(findings::add);
    checks.unreadable().forEach((file, fault) -> findings.addAll(findings(file, fault)));
    project
        .getWorkspace()
        .run(
            monitor -> {
              if (outdated.getAsBoolean()) {
                throw new OperationCanceledException();
              }
              for (IMarker old : project.findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
                Optional<Path> file =
                    Optional.of(old.getResource())
                        .filter(IFile.class::isInstance)
                        .map(Projects::pathOf);
                if (!findings.remove(new Finding(file, new HashMap<>(old.getAttributes())))) {
                  old.delete();
                }
              }
              for (Finding finding : findings) {
                IResource file =
                    finding.file.isPresent()
                        ? Projects.member(project, finding.file.get())
                        : project;
                (file.exists() ? file : project).createMarker(TYPE, finding.attributes);
              }
            },
            project,
            IWorkspace.AVOID_UPDATE,
            null);
  }

  private static Finding finding(Check check) {
    Location at = check.location();
    boolean isError = check.verdict() == Verdict.FAIL || check.rule().equals(Run.FAULT);
    String message =
        check.verdict() == Verdict.NOT_ASSESSED
            ? Messages.get("marker.notAssessed", check.message())
            : check.message();
    var attributes =
        attributes(
            isError ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
            word(check.verdict()),
            message);
    attributes.put(IMarker.LOCATION, at.element());
    attributes.put(FRAGMENT, at.fragment());
    attributes.put(RULE, check.rule().id());
    attributes.put(CLAUSE, check.rule().clause());
    return at.file()
        .map(file -> inFile(file, at.line(), attributes))
        .orElseGet(() -> new Finding(Optional.empty(), attributes));
  }

  private static List<Finding> findings(Path file, InputException fault) {
    var cause =
        attributes(IMarker.SEVERITY_ERROR, Messages.get("verdict.unreadable"), describe(fault));
    cause.put(IMarker.LOCATION, fault.line() > 0 ? Messages.get("marker.line", fault.line()) : "");
    List<Finding> findings = new ArrayList<>(List.of(inFile(fault.file(), fault.line(), cause)));
    if (!fault.file().equals(file)) {
      String message = Messages.get("marker.linksUnreadable", fault.file().getFileName());
      findings.add(
          inFile(file, 0, attributes(IMarker.SEVERITY_ERROR, word(Verdict.NOT_ASSESSED), message)));
    }
    return findings;
  }

  /** A fault with its file's name and line. */
  public static String describe(InputException fault) {
    return fault.file().getFileName()
        + (fault.line() > 0 ? ":" + fault.line() : "")
        + ": "
        + fault.reason();
  }

  private static Finding inFile(Path file, int line, Map<String, Object> attributes) {
    attributes.put(FILE, String.valueOf(file.getFileName()));
    if (line > 0) {
      attributes.put(IMarker.LINE_NUMBER, line);
    }
    if (Projects.isModelFile(file)) {
      attributes.put(IDE.EDITOR_ID_ATTR, TreeFormEditor.ID);
    }
    return new Finding(Optional.of(file.toAbsolutePath().normalize()), attributes);
  }

  private static Map<String, Object> attributes(int severity, String verdict, String message) {
    String shown =
        message.length() > MAX_MESSAGE ? message.substring(0, MAX_MESSAGE) + "…" : message;
    return new HashMap<>(
        Map.of(
            IMarker.SEVERITY,
            severity,
            VERDICT,
            verdict,
            IMarker.MESSAGE,
            shown,
            IMarker.USER_EDITABLE,
            false));
  }

  /** After a run that did not end, the old markers must not pass for the current state. */
  static void markUnchecked(IProject project) {
    markFault(project, Messages.get("marker.unchecked", project.getName()));
  }

  /** An error that belongs to no file. */
  public static void markFault(IResource where, String message) {
    try {
      if (where.exists()) {
        where.createMarker(
            TYPE, attributes(IMarker.SEVERITY_ERROR, word(Verdict.NOT_ASSESSED), message));
      }
    } catch (CoreException e) {
      Services.log(message, e);
    }
  }
}
