package org.keelwind.ui;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Loads and verifies the classes of editors and tables, before the UI thread has to. */
final class Preloading extends Job {
  private static final String BUNDLES = "org\\.keelwind\\.(ui.*|model)|org\\.eclipse\\.ui\\.forms";

  Preloading() {
    super("Keelwind classes");
    setSystem(true);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Icons.named("file").getImageData(100); // the first drawing starts the SVG renderer
    Stream.of(FrameworkUtil.getBundle(Job.class).getBundleContext().getBundles())
        .filter(bundle -> String.valueOf(bundle.getSymbolicName()).matches(BUNDLES))
        .sorted(Comparator.comparing(Bundle::getSymbolicName))
        .forEach(bundle -> load(bundle, monitor));
    return Status.OK_STATUS;
  }

  private static void load(Bundle bundle, IProgressMonitor monitor) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    ClassLoader loader = wiring == null ? null : wiring.getClassLoader();
    if (wiring != null && loader != null) {
      wiring
          .listResources(
              "/org",
              "*.class",
              BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)
          .stream()
          .takeWhile(file -> !monitor.isCanceled())
          .forEach(file -> link(file.replaceFirst("\\.class$", "").replace('/', '.'), loader));
    }
  }

  /**
   * Asking for its constructors links a class. Its initialiser, which may need SWT, does not run.
   */
  private static boolean link(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader).getDeclaredConstructors().length > 0;
    } catch (ClassNotFoundException | LinkageError e) { // whoever needs it will be told
      return false;
    }
  }
}
