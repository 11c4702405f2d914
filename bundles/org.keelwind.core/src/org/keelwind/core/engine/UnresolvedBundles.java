package org.keelwind.core.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.keelwind.api.Analysis;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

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
    List<Contribution<Analysis>> found = new ArrayList<>(refusedByLauncher(context));
    for (Bundle bundle : context.getBundles()) {
      if (isAbsent(bundle) && mentions(bundle, pointPrefix)) {
        found.add(broken(bundle));
      }
      unknownPoint(bundle, pointPrefix).ifPresent(found::add);
    }
    return found;
  }

  /** The launcher leaves an exception as a service for each plug-in that it could not load. */
  private static List<Contribution<Analysis>> refusedByLauncher(BundleContext context) {
    try {
      return context.getServiceReferences(BundleException.class, null).stream()
          .sorted(Comparator.reverseOrder())
          .map(
              word ->
                  throwing(
                      String.valueOf(word.getProperty("keelwind.broken")),
                      context.getService(word)))
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The registry keeps an extension of a mistyped point, and says nothing. */
  private static Optional<Contribution<Analysis>> unknownPoint(Bundle bundle, String pointPrefix) {
    IExtensionRegistry registry = RegistryFactory.getRegistry();
    return Arrays.stream(registry.getExtensions(ContributorFactoryOSGi.createContributor(bundle)))
        .map(IExtension::getExtensionPointUniqueIdentifier)
        .filter(point -> point.startsWith(pointPrefix) && registry.getExtensionPoint(point) == null)
        .findFirst()
        .map(
            point ->
                throwing(
                    bundle.getSymbolicName() + ":plugin.xml",
                    new BundleException("there is no extension point " + point)));
  }

  private static Contribution<Analysis> throwing(String name, Exception reason) {
    return new Contribution<>(
        name,
        name,
        name,
        () -> {
          throw reason;
        });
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
