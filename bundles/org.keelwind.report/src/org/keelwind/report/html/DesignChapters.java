package org.keelwind.report.html;

import static org.keelwind.report.html.Html.all;
import static org.keelwind.report.html.Html.link;
import static org.keelwind.report.html.Html.tag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Chart;
import org.keelwind.api.Table;
import org.keelwind.core.design.Members;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Line;
import org.keelwind.model.LineType;
import org.keelwind.model.Member;
import org.keelwind.model.Mooring;
import org.keelwind.model.Project;
import org.keelwind.model.SeaStates;
import org.keelwind.model.Segment;
import org.keelwind.model.Series;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.report.drawing.Drawings;
import org.keelwind.report.review.Content;
import org.keelwind.report.review.Review;
import org.keelwind.report.review.Stated;

/** The design as drawings and tables, and its site. */
record DesignChapters(Review review, Pages pages) {
  private static final int ABREAST = 4;

  void writeDrawings() {
    pages.chapter("drawings", "Design and drawings");
    Layout layout = review.project().getLayout();
    if (layout == null) {
      pages.say("The project has no layout.");
    } else {
      pages.section("Farm");
      pages.figure(
          Drawings.farm(layout),
          "Units are blue, with their lines to black anchors and their cables in orange. Boundaries are dashed and exclusion zones red.");
      pages.add(
          Html.table(
              "wide",
              List.of("Units", "Turbine", "Floater", "Mooring", "Cable"),
              review.designs().stream().map(DesignChapters::design).toList()));
    }
    List<Floater> floaters = review.used(Unit::getFloater, Project::getFloaters);
    if (floaters.isEmpty()) {
      pages.say("The project has no floater.");
    }
    few(floaters, "floaters").forEach(this::floater);
    few(review.used(Unit::getMooring, Project::getMoorings), "moorings").forEach(this::mooring);
    extensions();
  }

  private <T extends Element> List<T> few(List<T> parts, String kind) {
    if (parts.size() > Review.MAX_DESIGNS) {
      pages.add(
          tag(
              "p.gap",
              "These "
                  + kind
                  + " are checked but not drawn: "
                  + Words.names(parts.stream().skip(Review.MAX_DESIGNS).map(Elements::label))
                  + "."));
    }
    return parts.stream().limit(Review.MAX_DESIGNS).toList();
  }

  private static Html design(List<Unit> units) {
    return tag(
        "tr",
        tag("td", Words.names(units.stream().map(Elements::label))),
        Stream.of(
                Literals.UNIT__TURBINE,
                Literals.UNIT__FLOATER,
                Literals.UNIT__MOORING,
                Literals.UNIT__CABLE)
            .map(
                part -> tag("td", Stated.of(units.get(0), part).map(Stated::text).orElse("none"))));
  }

  private void floater(Floater floater) {
    pages.section("Floater '" + Elements.label(floater) + "'");
    pages.add(ModelTables.attributes(floater, List.of()));
    pages.figure(Drawings.plan(floater), "The hull's members, in the unit's axes.");
    pages.figure(Drawings.elevation(floater), "At the design draught, with openings as red dots.");
    pages.titled(
        "Members",
        Html.table(
            "data.wide",
            List.of("Member", "From x, y, z [m]", "To x, y, z [m]", "Sections [m]"),
            Members.ofHull(floater).stream().map(DesignChapters::member).toList()));
    pages.titled("Point masses", ModelTables.rows(floater.getMasses(), Literals.POINT_MASS));
    pages.titled("Ballast", ModelTables.rows(floater.getBallasts(), Literals.BALLAST));
    pages.titled("Openings", ModelTables.rows(floater.getOpenings(), Literals.OPENING));
    pages.titled(
        "Loading conditions",
        ModelTables.rows(floater.getConditions(), Literals.LOADING_CONDITION));
  }

  private static Html member(Member member) {
    return Html.row(
        Elements.label(member),
        joined(
            member,
            ", ",
            Literals.MEMBER__START_X,
            Literals.MEMBER__START_Y,
            Literals.MEMBER__START_Z),
        joined(
            member, ", ", Literals.MEMBER__END_X, Literals.MEMBER__END_Y, Literals.MEMBER__END_Z),
        member.getStations().stream()
            .map(
                one ->
                    member.getShape() == org.keelwind.model.MemberShape.CIRCULAR
                        ? "Ø " + joined(one, "", Literals.MEMBER_STATION__DIAMETER)
                        : joined(
                            one,
                            " × ",
                            Literals.MEMBER_STATION__WIDTH,
                            Literals.MEMBER_STATION__HEIGHT))
            .distinct()
            .collect(Collectors.joining("; ")));
  }

  private static String joined(EObject owner, String between, EAttribute... attributes) {
    return Stream.of(attributes)
        .map(one -> Stated.of(owner, one).map(Stated::text).orElse("–"))
        .collect(Collectors.joining(between));
  }

  private void mooring(Mooring mooring) {
    pages.section("Mooring '" + Elements.label(mooring) + "'");
    pages.add(ModelTables.attributes(mooring, List.of()));
    Optional<Unit> unit =
        review.designs().stream()
            .map(units -> units.get(0))
            .filter(one -> one.getMooring() == mooring)
            .findFirst();
    Optional<Site> site = review.site();
    if (unit.isPresent() && site.isPresent()) {
      pages.figure(
          Drawings.profile(unit.get(), site.get()),
          "Clean lines in still water with the floater as drawn, all turned into one plane. A cable is orange.");
    } else {
      pages.add(tag("p.gap", "Not drawn: a profile needs a unit at a site."));
    }
    List<Html> lines = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    for (Line line : mooring.getLines()) {
      lines.add(
          Html.row(
              Elements.label(line),
              ModelTables.value(line, Literals.LINE__FROM),
              ModelTables.value(line, Literals.LINE__TO),
              makeUp(line.getSegments())));
      segments.addAll(line.getSegments());
    }
    unit.map(Unit::getCable)
        .ifPresent(
            cable -> {
              lines.add(
                  Html.row(
                      Elements.label(cable), "seabed", "hang-off", makeUp(cable.getSegments())));
              segments.addAll(cable.getSegments());
            });
    pages.titled(
        "Lines", Html.table("data.wide", List.of("Line", "From", "To", "Segments"), lines));
    pages.titled(
        "Points",
        ModelTables.rows(
            mooring.getPoints(),
            Stream.of(
                    List.of(Literals.ELEMENT__ID),
                    Literals.MOORING_POINT.getEAttributes(),
                    Literals.ANCHOR.getEAttributes(),
                    Literals.CONNECTOR.getEAttributes())
                .flatMap(List::stream)
                .toList()));
    List<LineType> types =
        segments.stream().flatMap(one -> Stream.ofNullable(one.getType())).distinct().toList();
    for (int from = 0; from < types.size(); from += ABREAST) {
      pages.titled(
          "Line types",
          ModelTables.columns(
              types.subList(from, Math.min(types.size(), from + ABREAST)), Literals.LINE_TYPE));
    }
  }

  private static Html makeUp(List<Segment> segments) {
    return all(
        segments.stream()
            .map(
                one ->
                    tag(
                        "div",
                        ModelTables.value(one, Literals.SEGMENT__LENGTH),
                        " of ",
                        ModelTables.value(one, Literals.SEGMENT__TYPE))));
  }

  private void extensions() {
    Map<String, List<String>> owners = new LinkedHashMap<>();
    EcoreUtil.getAllContents(ProjectFiles.withLinked(review.project()))
        .forEachRemaining(
            object -> {
              if (object instanceof Element element) {
                element
                    .getExtensions()
                    .forEach(
                        data ->
                            owners
                                .computeIfAbsent(Content.of(data).show(), key -> new ArrayList<>())
                                .add(Elements.label(element)));
              }
            });
    if (!owners.isEmpty()) {
      pages.section("Data of plug-ins");
      pages.add(
          Html.table(
              "wide",
              List.of("Elements", "Data"),
              owners.entrySet().stream()
                  .map(one -> Html.row(Words.names(one.getValue().stream()), one.getKey()))
                  .toList()));
    }
  }

  void writeSite(Set<EStructuralFeature> inBasis) {
    pages.chapter("site", "Site");
    if (review.site().isEmpty()) {
      pages.say("The project has no site.");
      return;
    }
    Site site = review.site().get();
    pages.say(
        "The site '" + Elements.label(site) + "'. Its wind, water levels and extremes are in the ",
        link("basis", "design basis"),
        ".");
    pages.add(
        ModelTables.attributes(
            site, Stream.concat(inBasis.stream(), Stream.of(Literals.SITE__WIND_ROSE)).toList()));
    pages.titled(
        "Origin of the extremes",
        ModelTables.rows(
            site.getExtremes(),
            List.of(Literals.DESIGN_VALUES__RETURN_PERIOD, Literals.DESIGN_VALUES__ORIGIN)));
    Series rose = site.getWindRose();
    if (rose != null && rose.size() > 0) {
      double[] from =
          IntStream.range(0, rose.size()).mapToDouble(i -> 360.0 * i / rose.size()).toArray();
      pages.chart(
          new Chart(
              "windRose",
              "Wind rose",
              Chart.Kind.ROSE,
              new Chart.Axis("wind from", "deg"),
              new Chart.Axis("share of the time", ""),
              List.of(new Chart.Curve("wind", Chart.Style.BARS, Series.of(from), rose))));
    }
    SeaStates seas = site.getSeaStates();
    if (seas != null) {
      seaStates(seas);
    }
    site.getRecords()
        .forEach(
            one ->
                pages.titled(
                    "Record '" + Elements.label(one) + "'",
                    ModelTables.attributes(one, List.of())));
    pages.titled(
        "Values derived from data",
        ModelTables.rows(
            site.getDerivations(),
            List.of(
                Literals.DERIVATION__ANALYSIS,
                Literals.DERIVATION__SOURCE,
                Literals.DERIVATION__YEARS,
                Literals.DERIVATION__WARNINGS)));
    for (EReference part : site.eClass().getEAllContainments()) {
      if (site.eGet(part) instanceof EObject single && single != seas) {
        pages.titled(ModelTables.title(part), ModelTables.attributes(single, List.of()));
      }
    }
  }

  private void seaStates(SeaStates seas) {
    Table.Builder table = Table.builder("seaStates", "Sea states by wind speed");
    List<String[]> columns = new ArrayList<>();
    for (EAttribute attribute : seas.eClass().getEAllAttributes()) {
      Stated.of(seas, attribute)
          .ifPresent(
              one -> {
                table.column(Elements.words(attribute), one.unit());
                columns.add(one.text().split(" "));
              });
    }
    for (int row :
        IntStream.range(0, columns.stream().mapToInt(one -> one.length).max().orElse(0))
            .toArray()) {
      table.row(
          columns.stream()
              .map(
                  one ->
                      row < one.length && !one[row].isEmpty()
                          ? Double.parseDouble(one[row])
                          : Double.NaN)
              .toArray());
    }
    pages.add(new ResultTable(table.build(), review.places()).html("", Integer.MAX_VALUE));
  }
}
