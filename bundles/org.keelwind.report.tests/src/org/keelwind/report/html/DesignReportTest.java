package org.keelwind.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.model.Element;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.report.drawing.Drawings;
import org.keelwind.report.review.AcceptedFile;
import org.keelwind.report.review.Review;
import org.keelwind.testing.designs.Design;
import org.locationtech.jts.geom.Envelope;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DesignReportTest {
  private static final String HOSTILE = "=1+1 <script>alert(\"&\")</script></svg></style>";
  private static final Criterion REACH =
      new Criterion(
          "acme.reach",
          "reach " + HOSTILE,
          300,
          "m",
          "hearsay " + HOSTILE,
          Criterion.Standing.UNVERIFIED);
  private static final Rule EAST =
      new Rule("acme.east", "14.2", "Near " + HOSTILE, "x ≤ reach " + HOSTILE);
  private static final Rule SLOW = new Rule("acme.slow", "ACME-1, 2", "Slow", "It takes hours.");

  @TempDir Path folder;

  /** A company's analysis, with every kind of content. */
  private static final class Reach implements Analysis {
    @Override
    public List<Rule> rules() {
      return List.of(EAST);
    }

    @Override
    public List<Criterion> criteria() {
      return List.of(REACH);
    }

    @Override
    public Result run(AnalysisContext context) {
      Criterion reach = context.criterion(REACH);
      var axis = new Chart.Axis(HOSTILE, HOSTILE);
      double[] points = {1, 2};
      Result.Builder result =
          Result.builder()
              .value(HOSTILE, 1, HOSTILE)
              .note(HOSTILE)
              .table(Table.builder("t", HOSTILE).column(HOSTILE, HOSTILE).row(HOSTILE).build())
              .chart(
                  new Chart(
                      "c",
                      "Plot " + HOSTILE,
                      Chart.Kind.PLAIN,
                      axis,
                      axis,
                      List.of(Chart.Curve.of(HOSTILE, Chart.Style.LINE, points, points))));
      for (Unit unit :
          Inputs.required(context.project(), Literals.PROJECT__LAYOUT, Layout.class).getUnits()) {
        result.check(
            EAST.on(unit)
                .using(reach)
                .compare(Inputs.number(unit, Literals.UNIT__X), reach.value(), "m")
                .judge("It lies " + unit.getX() + " m east."));
      }
      return result.build();
    }
  }

  private record Stub(boolean isQuick, List<Rule> rules, List<String> requires, Analysis body)
      implements Analysis {
    @Override
    public Result run(AnalysisContext context) throws InputException {
      return body.run(context);
    }
  }

  private static Contribution<Analysis> plugged(String id, Analysis analysis) {
    return new Contribution<>(id, "Analysis " + id, "acme", () -> analysis);
  }

  private static Review review(
      Project project, Set<String> with, List<Contribution<Analysis>> analyses)
      throws InputException {
    return new Review(
        new PlugIns(analyses, List.of(), List.of()),
        project,
        with,
        AcceptedFile.beside(project),
        Progress.NONE);
  }

  private static Review review(Project project) throws InputException {
    return review(project, Set.of(), List.of(plugged("acme", new Reach())));
  }

  private Project project(String name, String units, String rest) throws Exception {
    Path file = Files.createDirectories(folder.resolve(name)).resolve("p.fowt");
    return ProjectFiles.load(
        Files.writeString(
            file,
            "<k:Project xmlns:k='urn:keelwind:model:1' id='p'><layout id='farm' site='#site' designBasis='#basis'>"
                + units
                + "</layout>"
                + "<sites id='site' waterDepth='100'><records id='buoy' path='data/buoy.csv'/><records id='lost' path='lost.csv'/></sites>"
                + "<designBases id='basis'>"
                + rest
                + "</designBases></k:Project>"));
  }

  private static Document parse(String html) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(html)));
  }

  private static String text(Review review) throws Exception {
    return parse(DesignReport.of(review).html())
        .getElementsByTagName("body")
        .item(0)
        .getTextContent();
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), part));
  }

  @Test
  void usersTextStaysTextAndNoLinkLeavesThePage() throws Exception {
    Project project = Design.example("oc4").project();
    EcoreUtil.getAllContents(ProjectFiles.withLinked(project))
        .forEachRemaining(
            object -> {
              if (object instanceof Element element) {
                element.setId("<script>" + element.getId());
                element.setName(HOSTILE + "\u0007");
                element.setDescription(HOSTILE);
              }
            });
    Document page = parse(DesignReport.of(review(project)).html());
    Set<String> anchors = new HashSet<>();
    Set<String> links = new HashSet<>();
    NodeList all = page.getElementsByTagName("*");
    for (int i = 0; i < all.getLength(); i++) {
      var node = (org.w3c.dom.Element) all.item(i);
      assertFalse(Set.of("script", "img", "link", "iframe").contains(node.getTagName()));
      assertTrue(!node.hasAttribute("id") || anchors.add("#" + node.getAttribute("id")));
      if (node.hasAttribute("href")) {
        links.add(node.getAttribute("href"));
      }
    }
    assertTrue(links.size() > 20 && anchors.containsAll(links), links.toString());
    assertEquals(HOSTILE + " ", page.getElementsByTagName("h1").item(0).getTextContent());
    NodeList figures = page.getElementsByTagName("figure");
    String drawn =
        IntStream.range(0, figures.getLength())
            .mapToObj(i -> figures.item(i).getFirstChild().getTextContent())
            .collect(Collectors.joining());
    assertHas(
        drawn,
        "Farm plan",
        "<script>unit-1",
        ", plan",
        ", elevation",
        "Mooring profile",
        "<script>anchor-1",
        "Plot " + HOSTILE);
  }

  @Test
  void theMatrixGivesDemandCapacityMethodAndSource() throws Exception {
    String text = text(review(project("a", "<units id='u' x='450' y='0'/>", "")));
    assertHas(
        text,
        "1 check fails.",
        "Clause 14: Station keeping",
        "fail450 m300 m1.500",
        "Method. x ≤ reach",
        "300 m unverified hearsay",
        "1 unverified criterion",
        "The project has no floater.");
  }

  @Test
  void overridesAndAcceptedFindingsAreShownAndChangeNoFail() throws Exception {
    Project project =
        project(
            "a",
            "<units id='u' x='450' y='0'/>",
            "<overrides criterion='acme.reach' value='400' reason='New vessel'/><overrides criterion='other' value='7' reason='Idle'/>");
    Files.writeString(
        folder.resolve("a/accepted-findings.json"),
        """
        {"accepted": [{"rule": "acme.east", "element": "u", "verdict": "fail", "utilisation": 1.2, "reason": "Towed"}]}""");
    assertHas(
        text(review(project)),
        "1 check fails. The project accepts 1 finding",
        "Accepted, and still fail: Towed",
        "400 min place of 300 m",
        "New vessel",
        "Idle",
        "accepted-findings.json");
  }

  @Test
  void inputsAreHashedAndNeitherFolderNorLocaleShows() throws Exception {
    Analysis reader =
        context -> {
          throw new InputException(
              ProjectFiles.resolve(context.project(), "data/buoy.csv"), 2, "no time");
        };
    List<Contribution<Analysis>> analyses =
        List.of(
            plugged("acme", new Reach()),
            plugged("reader", new Stub(true, List.of(SLOW), List.of(), reader)));
    List<String> reports = new ArrayList<>();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      for (String place : List.of("en-GB", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(place));
        TimeZone.setDefault(TimeZone.getTimeZone("GMT+" + 5 * reports.size()));
        Project project = project("in " + place, "<units id='u' x='1234.5' y='0'/>", "");
        Files.writeString(
            Files.createDirectories(folder.resolve("in " + place + "/data")).resolve("buoy.csv"),
            "abc");
        reports.add(DesignReport.of(review(project, Set.of(), analyses)).html());
      }
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertEquals(reports.get(0), reports.get(1));
    assertEquals(reports.get(0), reports.get(2));
    // The hash of "abc" is the example of FIPS 180.
    assertHas(
        reports.get(0),
        ">data/buoy.csv:2: no time",
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
        ">lost.csv<",
        ">missing<");
  }

  @Test
  void aLongAnalysisIsNotStartedEvenThroughAnotherAndIsNoPass() throws Exception {
    List<String> started = new ArrayList<>();
    Analysis slow =
        context -> {
          started.add("slow");
          return Result.builder().check(SLOW.on(context.project()).pass("Done.")).build();
        };
    Analysis follower =
        context -> Result.builder().value("n", context.result("slow").checks().size(), "").build();
    List<Contribution<Analysis>> analyses =
        List.of(
            plugged("follower", new Stub(true, List.of(), List.of("slow"), follower)),
            plugged("slow", new Stub(false, List.of(SLOW), List.of(), slow)));
    Project project = project("a", "", "");
    assertHas(
        text(review(project, Set.of(), analyses)),
        "The assessment is incomplete: 1 check is not assessed",
        "'--with slow'");
    assertEquals(List.of(), started);
    assertHas(
        text(review(project, Set.of("slow"), analyses)),
        "Every check that applies passes.",
        "Other documents");
    assertEquals(List.of("slow"), started);
  }

  @Test
  void aHundredUnitsTakeFewRowsAndTheWorstLeads() throws Exception {
    String units =
        IntStream.rangeClosed(1, 100)
            .mapToObj(i -> "<units id='u-" + i + "' x='" + 6 * i + "' y='0'/>")
            .collect(Collectors.joining());
    String text = text(review(project("a", units, "")));
    assertHas(
        text,
        "50 checks fail.",
        "u-100, the worst of 50 checks",
        "38 more checks, with utilisations from 1.020 to 1.760, on u-51 to u-88.",
        "on u-1 to u-46.");
    assertEquals(17, text.split("It lies ").length - 1);
  }

  @Test
  void withoutFontsItSaysWhatIsMissingAndKeepsTheDrawings() throws Exception {
    DesignReport report =
        DesignReport.of(
            review(project("a", "<units id='u' x='0' y='0'/>", "")),
            chart -> {
              throw new InternalError("Fontconfig head is null");
            });
    assertHas(report.warnings().get(0), "install fontconfig");
    assertHas(report.html(), "In this copy, plots are left out", "<title>Farm plan</title>");
  }

  @Test
  void storedResultsAreCountedButNotHalfWrittenOnes() throws Exception {
    Project project = project("a", "", "");
    assertHas(text(review(project)), "No result of a load case is stored.");
    Path shard = Files.createDirectories(folder.resolve("a/.keelwind/p/results/ab"));
    Files.writeString(shard.resolve("ab".repeat(32)), "");
    Files.writeString(shard.resolve(".keelwind-1.tmp"), "");
    assertHas(text(review(project)), "store holds 1 result,");
  }

  @Test
  void aLibraryWithNothingInItHasAReport() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("e.fowt"), "<k:Project xmlns:k='urn:keelwind:model:1' id='e'/>");
    assertHas(
        text(review(ProjectFiles.load(file))),
        "incomplete",
        "The project has no layout.",
        "The project has no site.");
  }

  @Test
  void aFloaterIsDrawnToOneScale() {
    Design design = Design.bare();
    design.box("barge", 60, 20, -5, 5);
    Matcher hull =
        Pattern.compile("class=\"hull\" d=\"M([^Z]*)Z")
            .matcher(Drawings.plan(design.floater()).svg());
    assertTrue(hull.find());
    var box = new Envelope();
    Stream.of(hull.group(1).split("L"))
        .map(point -> point.split(" "))
        .forEach(at -> box.expandToInclude(Double.parseDouble(at[0]), Double.parseDouble(at[1])));
    assertEquals(3, box.getWidth() / box.getHeight(), 0.005);
  }

  @Test
  void runsOfNamesNeverCoverOneThatIsAbsent() {
    assertEquals(
        "u1, u2, u4 to u6, w08 to w10, x",
        Words.names(Stream.of("u1", "u2", "u4", "u5", "u6", "w08", "w09", "w10", "x")));
  }
}
