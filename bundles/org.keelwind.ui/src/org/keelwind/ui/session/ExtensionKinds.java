package org.keelwind.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The classes of installed plug-ins that say in which element's extensions they belong. */
public final class ExtensionKinds {
  private static final String ANNOTATION = "urn:keelwind:extension";
  private static final List<EClass> INSTALLED = installed();

  private ExtensionKinds() {}

  /** Those that an element of this class can hold. */
  public static List<EClass> of(EClass host) {
    return INSTALLED.stream().filter(kind -> belongsIn(kind, host)).toList();
  }

  private static boolean belongsIn(EClass kind, EClass host) {
    String named = EcoreUtil.getAnnotation(kind, ANNOTATION, "of");
    return host.getName().equals(named)
        || host.getEAllSuperTypes().stream().anyMatch(type -> type.getName().equals(named));
  }

  private static List<EClass> installed() {
    List<EClass> kinds = new ArrayList<>();
    for (String namespace : new TreeSet<>(EPackage.Registry.INSTANCE.keySet())) {
      if (!namespace.matches("http://www\\.(eclipse|w3)\\.org/.*")) {
        collect(namespace, kinds);
      }
    }
    return List.copyOf(kinds);
  }

  private static void collect(String namespace, List<EClass> kinds) {
    try {
      for (EClassifier type : EPackage.Registry.INSTANCE.getEPackage(namespace).getEClassifiers()) {
        if (type instanceof EClass kind
            && !kind.isAbstract()
            && kind.getEAnnotation(ANNOTATION) != null) {
          kinds.add(kind);
        }
      }
    } catch (RuntimeException | LinkageError e) {
      Platform.getLog(ExtensionKinds.class).error("The model " + namespace + " cannot load", e);
    }
  }
}
