package org.keelwind.exchange.parts;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.text.Place;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Layout;
import org.keelwind.model.MassBasis;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/** A project in the making: a layout with a site and one unit at the origin. */
public final class Draft {
  /** Makes the model's objects. */
  public static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;

  /** In kg/m³, where a file states none; the model's default. */
  public static final double SEA_WATER = 1025;

  private final Project project = MAKE.createProject();
  private final Site site = MAKE.createSite();
  private final Unit unit = MAKE.createUnit();

  /** Notes the file and its format in the project. */
  public Draft(SourceFile file, String format) {
    project.setDescription(
        "Imported from the " + format + " file " + file.path().getFileName() + ".");
    Layout layout = MAKE.createLayout();
    project.setLayout(layout);
    project.getSites().add(site);
    layout.setSite(site);
    unit.setX(0.0);
    unit.setY(0.0);
    layout.getUnits().add(unit);
  }

  public Project project() {
    return project;
  }

  public Site site() {
    return site;
  }

  public Unit unit() {
    return unit;
  }

  public double waterDensity() {
    return Objects.requireNonNullElse(site.getWaterDensity(), SEA_WATER);
  }

  /** Gives the unit a turbine with an empty rotor and nacelle. */
  public Turbine addTurbine() {
    Turbine turbine = MAKE.createTurbine();
    turbine.setRotor(MAKE.createRotor());
    turbine.setNacelle(MAKE.createNacelle());
    project.getTurbines().add(turbine);
    unit.setTurbine(turbine);
    return turbine;
  }

  public Floater addFloater(MassBasis basis) {
    Floater floater = MAKE.createFloater();
    floater.setMassBasis(basis);
    project.getFloaters().add(floater);
    unit.setFloater(floater);
    return floater;
  }

  /** Sets x, y and z of an element that has them. */
  public static void locate(EObject element, Vec3 at, Place place) throws InputException {
    locate(element, List.of("x", "y", "z"), at, place);
  }

  static void locate(EObject element, List<String> names, Vec3 at, Place place)
      throws InputException {
    double[] values = at.toArray();
    for (int i = 0; i < values.length; i++) {
      place.set(
          element, (EAttribute) element.eClass().getEStructuralFeature(names.get(i)), values[i]);
    }
  }
}
