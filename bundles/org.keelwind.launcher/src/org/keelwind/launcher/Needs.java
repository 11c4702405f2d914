package org.keelwind.launcher;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** What a bundle that did not resolve is waiting for. */
record Needs(FrameworkWiring wiring, Bundle bundle) {
  private static final Pattern WORKBENCH =
      Pattern.compile("=org\\.(eclipse\\.(swt|jface|ui|e4|gef|draw2d|nebula)|keelwind\\.ui)\\b");
  private static final Pattern VERSION = Pattern.compile("(!\\()?[\\w-]*version(>?=)([^)]+)");
  private static final Map<String, String> KINDS =
      Map.of(
          "osgi.wiring.bundle", "the bundle",
          "osgi.wiring.host", "the host",
          "osgi.wiring.package", "the package",
          "osgi.ee", "the runtime");

  boolean includeWorkbench() {
    return unmet().stream().anyMatch(need -> WORKBENCH.matcher(filter(need)).find());
  }

  boolean includeAnotherPlatform() {
    return unmet().stream().anyMatch(need -> need.getNamespace().equals("eclipse.platform"));
  }

  /** In words; where nothing is plainly missing, the resolver's own. */
  String account() {
    List<String> missing = unmet().stream().map(this::describe).toList();
    if (!missing.isEmpty()) {
      return "it needs " + String.join("; ", missing);
    }
    try {
      bundle.start(Bundle.START_TRANSIENT);
      return "it did not resolve";
    } catch (BundleException e) {
      return String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip();
    }
  }

  private List<BundleRequirement> unmet() {
    return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
        .filter(need -> !need.getDirectives().containsKey("resolution") || isMandatory(need))
        .filter(need -> "resolve".equals(need.getDirectives().getOrDefault("effective", "resolve")))
        .filter(need -> wiring.findProviders(need).stream().noneMatch(this::isAvailable))
        .toList();
  }

  private static boolean isMandatory(BundleRequirement need) {
    return "mandatory".equals(need.getDirectives().get("resolution"));
  }

  private boolean isAvailable(BundleCapability offer) {
    Bundle provider = offer.getRevision().getBundle();
    return provider.equals(bundle) || provider.getState() != Bundle.INSTALLED;
  }

  private static String filter(BundleRequirement need) {
    return Objects.toString(need.getDirectives().get("filter"), "");
  }

  private String describe(BundleRequirement need) {
    String filter = filter(need);
    Matcher name = Pattern.compile(Pattern.quote(need.getNamespace()) + "=([^)]+)").matcher(filter);
    var words = new StringBuilder(KINDS.getOrDefault(need.getNamespace(), need.getNamespace()));
    words.append(' ').append(name.find() ? name.group(1) : filter);
    for (Matcher bound = VERSION.matcher(filter); bound.find(); ) {
      String relation = bound.group(2).equals("=") ? " " : " from ";
      words.append(bound.group(1) == null ? relation : " below ").append(bound.group(3));
    }
    Collection<BundleCapability> offers = wiring.findProviders(need);
    Optional<String> provider =
        offers.stream().map(offer -> offer.getRevision().getSymbolicName()).findFirst();
    return words
        + provider.map(id -> ", but " + id + " does not resolve").orElse(", which is missing");
  }
}
