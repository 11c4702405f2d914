package org.keelwind.site.records;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.physics.sea.GeoPoint;
import org.keelwind.physics.sea.MarineWind;

/** Finds the site that an analysis is about, and makes one for a data file. */
public final class Sites {
  private Sites() {}

  /** The layout's site, or in a file without a layout its only site. */
  public static Site of(Project project) {
    if (project.getLayout() == null && project.getSites().size() == 1) {
      return project.getSites().get(0);
    }
    return Inputs.required(
        Inputs.required(project, Literals.PROJECT__LAYOUT, Layout.class),
        Literals.LAYOUT__SITE,
        Site.class);
  }

  /** A project whose layout has this site and no units. */
  public static Project projectOf(Site site) {
    Project project = KeelwindFactory.eINSTANCE.createProject();
    Layout layout = KeelwindFactory.eINSTANCE.createLayout();
    layout.setSite(site);
    project.setLayout(layout);
    project.getSites().add(site);
    return project;
  }

  /** The height, in m, for winds: the site's, or else the first turbine's hub. */
  public static OptionalDouble windHeight(Project project) {
    Layout layout = project.getLayout();
    Stream<Unit> units = layout == null ? Stream.empty() : layout.getUnits().stream();
    return DoubleStream.concat(
            Inputs.optionalNumber(of(project), Literals.SITE__WIND_HEIGHT).stream(),
            units
                .flatMap(unit -> Stream.ofNullable(unit.getTurbine()))
                .flatMapToDouble(
                    turbine ->
                        Inputs.optionalNumber(turbine, Literals.TURBINE__HUB_HEIGHT).stream()))
        .findFirst();
  }

  public static GeoPoint position(Site site) {
    return new GeoPoint(
        Inputs.number(site, Literals.SITE__LATITUDE),
        Inputs.number(site, Literals.SITE__LONGITUDE));
  }

  /** The file or folder that a feature names. */
  public static Path file(EObject owner, EAttribute path) {
    return ProjectFiles.resolve(owner, Inputs.required(owner, path, String.class));
  }

  /** Charnock's constant (6.4.3.3). */
  public static double charnock(Site site) {
    return Boolean.TRUE.equals(site.getOpenSea()) ? MarineWind.OPEN_SEA : MarineWind.NEAR_SHORE;
  }
}
