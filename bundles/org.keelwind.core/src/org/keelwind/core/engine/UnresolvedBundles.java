package org.keelwind.core.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.keelwind.api.Analysis;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * A plug-in that does not resolve, or whose plugin.xml is ignored, is absent from the registry; its
 * checks must not just vanish.
 */
final class UnresolvedBundles {
  private UnresolvedBundles() {}

  /** For each such bundle that extends these points, an analysis that breaks with the reason. */
  static List<Contribution<Analysis>> asBrokenAnalyses(String pointPrefix) {
    Bundle runtime = FrameworkUtil.getBundle(RegistryFactory.class);
    BundleContext context = runtime == null ? null : runtime.getBundleContext();
    if (context == null) {
      return List.of();
    }
    return Arrays.stream(context.getBundles())
        .filter(bundle -> isAbsent(bundle) && mentions(bundle, pointPrefix))
        .map(UnresolvedBundles::broken)
        .toList();
  }

  private static boolean isAbsent(Bundle bundle) {
    if (bundle.getState() == Bundle.INSTALLED) {
      return true;
    }
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    IContributor contributor = ContributorFactoryOSGi.createContributor(bundle);
    return registry.getExtensions(contributor).length == 0
        && registry.getExtensionPoints(contributor).length == 0;
  }

  private static Contribution<Analysis> broken(Bundle bundle) {
    String name = String.valueOf(bundle.getSymbolicName());
    return new Contribution<>(
        name,
        name,
        name,
        () -> {
          if (bundle.getState() != Bundle.INSTALLED) {
            throw new IllegalStateException(
                "its plugin.xml is not well formed, or the bundle is not a singleton");
          }
          bundle.start(Bundle.START_TRANSIENT); // throws the resolver's own account
          throw new IllegalStateException("it was not resolved when Keelwind started");
        });
  }

  private static boolean mentions(Bundle bundle, String text) {
    URL declarations = bundle.getEntry("plugin.xml");
    if (declarations == null) {
      return false;
    }
    try (InputStream input = declarations.openStream()) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8).contains(text);
    } catch (IOException e) {
      return true;
    }
  }
}
