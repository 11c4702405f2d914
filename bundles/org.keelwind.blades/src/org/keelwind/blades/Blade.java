package org.keelwind.blades;

import static org.keelwind.blades.model.BladesPackage.Literals.BLADE_DESIGN__HELD_SHARE;
import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__TILT;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__AIR_DENSITY;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__GRAVITY;
import static org.keelwind.model.KeelwindPackage.Literals.SITE__SHEAR_EXPONENT;
import static org.keelwind.model.KeelwindPackage.Literals.TURBINE__HUB_HEIGHT;
import static org.keelwind.model.KeelwindPackage.Literals.TURBINE__ROTOR;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.SteadyRotor;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.blades.model.BladesFactory;
import org.keelwind.model.Elements;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Rotor;
import org.keelwind.model.Site;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.ProjectFiles;

/**
 * The turbine that an analysis is about, with its site.
 *
 * @param design an empty one for a turbine that has none
 */
public record Blade(AnalysisContext context, Turbine turbine, BladeDesign design) {
  public static final Option<String> TURBINE =
      Option.text(
          "turbine",
          "ID",
          "The turbine. Default: the first with a blade design, or else the first.");

  private static final double AIR_DENSITY = 1.225;
  private static final double GRAVITY = 9.80665;
  private static final double NORMAL_SHEAR = 0.14;
  private static final double HELD_SHARE = 0.2;

  public static List<BladeDesign> designs(Project project) {
    return Inputs.extensions(project, BladeDesign.class);
  }

  /** The blade of a design, which must be in a turbine's extensions. */
  public static Blade of(AnalysisContext context, BladeDesign design) {
    if (design.eContainer() instanceof Turbine turbine) {
      return new Blade(context, turbine, design);
    }
    throw new NotAssessedException(design, "is not in the extensions of a turbine");
  }

  /** The one that {@link #TURBINE} chooses. */
  public static Blade chosen(AnalysisContext context) {
    Optional<String> id = context.option(TURBINE);
    List<Blade> all =
        Stream.concat(
                designs(context.project()).stream().map(design -> of(context, design)),
                inAllFiles(context, Project::getTurbines).stream()
                    .map(
                        turbine ->
                            new Blade(
                                context, turbine, BladesFactory.eINSTANCE.createBladeDesign())))
            .toList();
    return all.stream()
        .filter(blade -> id.isEmpty() || id.get().equals(blade.turbine.getId()))
        .findFirst()
        .orElseThrow(
            () ->
                new NotAssessedException(
                    "The project has no turbine" + id.map(" '%s'"::formatted).orElse("") + "."));
  }

  private static <T> List<T> inAllFiles(AnalysisContext context, Function<Project, List<T>> parts) {
    return ProjectFiles.withLinked(context.project()).stream()
        .map(parts)
        .flatMap(List::stream)
        .toList();
  }

  /** A result that says which turbine it is about. */
  public Result.Builder result() {
    return Result.builder().note("For the turbine '" + Elements.label(turbine) + "'.");
  }

  /** What a message about missing design data should point at. */
  public EObject owner() {
    return design.eContainer() == null ? turbine : design;
  }

  public Rotor hub() {
    return Inputs.required(turbine, TURBINE__ROTOR, Rotor.class);
  }

  public double hubHeight() {
    return Inputs.number(turbine, TURBINE__HUB_HEIGHT);
  }

  public double tilt() {
    return Inputs.number(hub(), ROTOR__TILT, 0);
  }

  /** A rotor in the site's air, which meets the part of a level wind that runs along its shaft. */
  public Aero aero(SteadyRotor rotor) {
    double density = airDensity();
    double along = Math.cos(tilt());
    return (wind, speed, pitch) -> rotor.loads(wind * along, density, speed, pitch);
  }

  /** Share of the length, from the root, that keeps its shape. */
  public double heldShare() {
    return Inputs.number(design, BLADE_DESIGN__HELD_SHARE, HELD_SHARE);
  }

  /** The layout's, or without a layout the project's only one. */
  public Optional<Site> site() {
    Layout layout = context.project().getLayout();
    if (layout != null) {
      return Optional.ofNullable(layout.getSite());
    }
    List<Site> sites = inAllFiles(context, Project::getSites);
    return sites.size() == 1 ? Optional.of(sites.get(0)) : Optional.empty();
  }

  /** The site, to stand in for a value of the design that is unset. */
  public Site siteFor(EAttribute unset) {
    return site()
        .orElseThrow(
            () ->
                new NotAssessedException(
                    owner(),
                    "has no " + Elements.words(unset) + ", and there is no one site to give it"));
  }

  public double airDensity() {
    return ofSite(SITE__AIR_DENSITY, AIR_DENSITY);
  }

  public double gravity() {
    return ofSite(SITE__GRAVITY, GRAVITY);
  }

  /** The power-law exponent of the normal wind. */
  public double shear() {
    return ofSite(SITE__SHEAR_EXPONENT, NORMAL_SHEAR);
  }

  public double ofSite(EAttribute attribute, double ifUnset) {
    return site().map(site -> Inputs.number(site, attribute, ifUnset)).orElse(ifUnset);
  }
}
