package org.keelwind.campaign.evidence;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.engine.Assessment;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.EvidenceSubject;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Mooring;

/** What the standard asks for and Keelwind does not compute, for the user to close by evidence. */
public final class OpenClauses implements Analysis {
  private static final Map<EvidenceSubject, Rule> RULES = new EnumMap<>(EvidenceSubject.class);

  static {
    add(EvidenceSubject.QUALITY_ASSURANCE, "5.5", "Quality assurance");
    add(EvidenceSubject.MARKINGS, "5.6, 5.7", "Markings of turbine and support structure");
    add(EvidenceSubject.WAVE_IMPACT, "7.3.5", "Slamming, run-up, green water and sloshing");
    add(EvidenceSubject.SEA_ICE, "7.3.6, 7.5.4", "Loads from sea or lake ice");
    add(EvidenceSubject.EARTHQUAKE, "7.3.7, Annex H", "Earthquake");
    add(
        EvidenceSubject.OTHER_LOADS,
        "7.4.2 to 7.4.9",
        "Rotor imbalance, towing, lifting, helicopters, and faults of active ballast or thrusters");
    add(
        EvidenceSubject.MODEL_VALIDATION,
        "7.5, Annex I",
        "Validation of the load model and its damping");
    add(EvidenceSubject.ROTOR_AND_NACELLE, "7.6.1.1", "Strength and fatigue of rotor and nacelle");
    add(EvidenceSubject.HULL_STRUCTURE, "7.6.1.1, 7.6.2", "Scantlings and strength of the hull");
    add(EvidenceSubject.TOWER_DETAILS, "7.6.2, 7.6.3", "Flanges, bolts and openings of the tower");
    add(EvidenceSubject.HULL_FATIGUE, "7.6.3, Annex Q", "Fatigue of the hull");
    add(EvidenceSubject.PROTECTION_SYSTEM, "8", "Safety of the control and protection system");
    add(EvidenceSubject.MECHANICAL_SYSTEMS, "9", "Mechanical systems");
    add(EvidenceSubject.ELECTRICAL_SYSTEM, "10", "Electrical system");
    add(EvidenceSubject.ANCHOR_GEOTECHNICS, "11, Annex C", "The anchors' capacities in the soil");
    add(EvidenceSubject.INSTALLATION, "12", "Plans for assembly, transport and installation");
    add(EvidenceSubject.MANUALS, "13", "Manuals for commissioning, operation and maintenance");
    add(EvidenceSubject.FIBRE_ROPE, "14.4", "Qualification of fibre rope");
    add(
        EvidenceSubject.MOORING_COMPONENTS,
        "14.2, 14.5",
        "Connectors, fairleads and chain stoppers");
    add(EvidenceSubject.POWER_CABLE, "14.6", "Dynamic strength and fatigue of the power cable");
    add(EvidenceSubject.MATERIALS, "16, Annex E", "Materials and corrosion protection");
    add(EvidenceSubject.MARINE_SYSTEMS, "17", "Bilge and ballast systems");
  }

  private static void add(EvidenceSubject subject, String clause, String title) {
    RULES.put(
        subject,
        new Rule(
            "evidence."
                + subject.getLiteral().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT),
            clause,
            title,
            "Keelwind does not compute this. The design basis names a document which shows that it is met, or does not apply."));
  }

  @Override
  public List<Rule> rules() {
    return List.copyOf(RULES.values());
  }

  @Override
  public Result run(AnalysisContext context) {
    Layout layout = Inputs.required(context.project(), Literals.PROJECT__LAYOUT, Layout.class);
    DesignBasis basis = Inputs.required(layout, Literals.LAYOUT__DESIGN_BASIS, DesignBasis.class);
    Result.Builder result = Result.builder();
    Table.Builder table =
        Table.builder("evidence", "What Keelwind does not compute")
            .column("clause", "")
            .column("requirement", "")
            .column("subject", "")
            .column("evidence", "");
    RULES.forEach(
        (subject, rule) -> {
          String references = references(basis, subject);
          table.row(rule.clause(), rule.title(), subject.getLiteral(), references);
          result.check(
              Assessment.of(
                  rule,
                  basis,
                  check ->
                      references.isEmpty()
                          ? open(check, subject, layout)
                          : check.pass(
                              "It rests on evidence that Keelwind has not read, and not on Keelwind: "
                                  + references)));
        });
    return result.table(table.build()).build();
  }

  private static String references(DesignBasis basis, EvidenceSubject subject) {
    return basis.getEvidence().stream()
        .filter(one -> one.getSubject() == subject)
        .map(one -> Objects.toString(one.getReference(), "").strip())
        .filter(reference -> !reference.isEmpty())
        .collect(Collectors.joining("; "));
  }

  private static Check open(Check.Builder check, EvidenceSubject subject, Layout layout) {
    if (subject == EvidenceSubject.FIBRE_ROPE && isAllSteel(layout)) {
      return check.notApplicable("No line has fibre rope.");
    }
    return check.notAssessed(
        "%s: Keelwind does not compute this. Add evidence on '%s' to the design basis."
            .formatted(Objects.requireNonNull(RULES.get(subject)).title(), subject.getLiteral()));
  }

  private static boolean isAllSteel(Layout layout) {
    return !layout.getUnits().isEmpty()
        && layout.getUnits().stream()
            .map(unit -> Inputs.required(unit, Literals.UNIT__MOORING, Mooring.class))
            .distinct()
            .flatMap(mooring -> mooring.getLines().stream())
            .flatMap(line -> line.getSegments().stream())
            .noneMatch(segment -> LineSection.of(segment).isFibre());
  }
}
