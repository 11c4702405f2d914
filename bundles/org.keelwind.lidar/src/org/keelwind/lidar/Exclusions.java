package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.lidar.model.DisturbedSector;
import org.keelwind.lidar.model.LidarCampaign;
import org.keelwind.lidar.model.LidarObstacle;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.Element;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Layout;
import org.keelwind.model.Unit;

/** The directions in which a wake or an induction zone reaches the lidar (10.4.2, 11.3). */
record Exclusions(List<Neighbour> neighbours, List<Sector> observed) {
  private static final double OBSERVED_MARGIN = Math.toRadians(5);

  /** A turbine or obstacle: its least distance and its diameter in m, and its bearing. */
  record Neighbour(
      Element element, double distance, double diameter, double bearing, double width) {
    Sector sector() {
      return Sector.about(bearing, width);
    }
  }

  static Exclusions of(NacelleLidar lidar) {
    LidarCampaign campaign = LidarAnalysis.campaign(lidar);
    Unit own = Inputs.required(campaign, Literals.LIDAR_CAMPAIGN__UNIT, Unit.class);
    if (!(own.eContainer() instanceof Layout layout)) {
      throw new NotAssessedException(campaign, "has a unit that is in no layout");
    }
    List<Neighbour> neighbours = new ArrayList<>();
    for (Unit unit : layout.getUnits()) {
      if (unit != own) {
        neighbours.add(neighbour(lidar, unit, x(unit) - x(own), y(unit) - y(own)));
      }
    }
    for (LidarObstacle obstacle : campaign.getObstacles()) {
      double east = Inputs.number(obstacle, Literals.LIDAR_OBSTACLE__X) - x(own);
      double north = Inputs.number(obstacle, Literals.LIDAR_OBSTACLE__Y) - y(own);
      neighbours.add(neighbour(lidar, obstacle, east, north));
    }
    List<Sector> observed = new ArrayList<>();
    for (DisturbedSector seen : campaign.getDisturbed()) {
      Sector sector =
          Sector.between(
              Inputs.number(seen, Literals.DISTURBED_SECTOR__START),
              Inputs.number(seen, Literals.DISTURBED_SECTOR__END));
      observed.add(
          Sector.about(sector.start() + sector.width() / 2, sector.width() + 2 * OBSERVED_MARGIN));
    }
    return new Exclusions(neighbours, observed);
  }

  private static double x(Unit unit) {
    return Inputs.number(unit, KeelwindPackage.Literals.UNIT__X);
  }

  private static double y(Unit unit) {
    return Inputs.number(unit, KeelwindPackage.Literals.UNIT__Y);
  }

  private static double diameter(Element element) {
    if (element instanceof Unit unit) {
      return Mounting.diameter(unit);
    }
    return Inputs.optionalNumber(element, Literals.LIDAR_OBSTACLE__ROTOR_DIAMETER)
        .orElseGet(
            () ->
                equivalentDiameter(
                    Inputs.number(element, Literals.LIDAR_OBSTACLE__HEIGHT),
                    Inputs.number(element, Literals.LIDAR_OBSTACLE__WIDTH)));
  }

  private static Neighbour neighbour(
      NacelleLidar lidar, Element element, double east, double north) {
    LidarCampaign campaign = LidarAnalysis.campaign(lidar);
    double opening = Inputs.number(lidar, Literals.NACELLE_LIDAR__OPENING_ANGLE);
    double range = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__RANGE);
    double excursion = Inputs.number(campaign, Literals.LIDAR_CAMPAIGN__EXCURSION, 0);
    double distance = Math.hypot(east, north);
    double diameter = diameter(element);
    double width = Sector.TURN;
    if (distance > excursion) {
      // The induction sector is not widest at either end, so the distances between are tried too.
      width =
          IntStream.rangeClosed(-10, 10)
                  .mapToDouble(i -> width(distance + excursion * i / 10, diameter, range, opening))
                  .max()
                  .orElseThrow()
              + 2 * Math.asin(excursion / distance);
    }
    return new Neighbour(
        element,
        Math.max(0, distance - excursion),
        diameter,
        Sector.compass(Math.atan2(east, north)),
        Math.min(width, Sector.TURN));
  }

  /** Equation (6). */
  static double equivalentDiameter(double height, double width) {
    return 2 * height * width / (height + width);
  }

  /** Equations (24) to (29): the full width to exclude, in radians. */
  static double width(double distance, double diameter, double range, double opening) {
    double beam = range / Math.cos(opening / 2);
    double gap = distance - beam;
    double spread = gap > 2 * diameter ? 2.5 * diameter / gap + 0.15 : 1.4;
    double width = Math.max(opening, 1.3 * Math.atan(spread) + Math.toRadians(10));
    if (Math.abs(gap) < 2 * diameter) {
      double cosine =
          (beam * beam + distance * distance - 4 * diameter * diameter) / (2 * beam * distance);
      width = Math.max(width, opening + 2 * Math.acos(Math.max(-1, Math.min(1, cosine))));
    }
    return width;
  }

  /** The measurement sector. */
  List<Sector> free() {
    return Sector.outside(
        Stream.concat(neighbours.stream().map(Neighbour::sector), observed.stream()).toList());
  }

  static boolean holds(List<Sector> sectors, double direction) {
    return sectors.stream().anyMatch(sector -> sector.contains(direction));
  }
}
