package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineType;
import org.keelwind.model.Mooring;
import org.keelwind.model.Segment;
import org.keelwind.model.file.InputException;

/** {@code run chain-resize}: thickens chain, by whole millimetres, until no tension fails. */
public final class ChainResize implements Analysis {
  private static final int MOST_STEPS = 12;
  private static final double MM = 1000;

  /** The stoutest bar that is tried, in m. */
  private static final double STOUTEST = 0.22;

  @Override
  public List<Option<?>> options() {
    return List.of(Farm.UNIT);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    DriftSources.requireReadable(Farm.of(context).designs(), context);
    Mooring present = Farm.chosen(context).mooring(0).mooring();
    Map<LineType, Double> diameters = new LinkedHashMap<>();
    for (int step = 0; step < MOST_STEPS; step++) {
      context.progress((double) step / MOST_STEPS);
      List<Check> tensions =
          Trial.of(context, present, with(present, diameters)).allChecks().stream()
              .filter(ChainResize::isTension)
              .toList();
      List<Check> failed =
          tensions.stream().filter(check -> check.verdict() == Verdict.FAIL).toList();
      if (failed.isEmpty()) {
        return report(diameters, tensions);
      }
      thicken(present, failed, diameters);
    }
    throw noChain();
  }

  private static boolean isTension(Check check) {
    return check.rule().id().startsWith(LineChecks.TENSION.id())
        || List.of(DamageRules.TENSION, WaveChecks.TENSION, WaveChecks.LINE_LOST)
            .contains(check.rule());
  }

  private static Mooring with(Mooring present, Map<LineType, Double> diameters) {
    Mooring mooring = EcoreUtil.copy(present);
    for (Segment segment : ChainVariant.chains(mooring.getLines())) {
      LineType type = LineSection.of(segment).type();
      Double diameter = diameters.get(type);
      if (diameter != null) {
        segment.setType(ChainVariant.resized(type, diameter));
      }
    }
    return mooring;
  }

  /** Strength goes about with the square of the diameter; the weight then changes the tension. */
  private static void thicken(
      Mooring present, List<Check> failed, Map<LineType, Double> diameters) {
    Map<LineType, Double> utilisations = new LinkedHashMap<>();
    for (Check check : failed) {
      List<Line> lines =
          present.getLines().stream()
              .filter(line -> Elements.label(line).equals(check.location().element()))
              .toList();
      ChainVariant.chains(lines)
          .forEach(
              chain ->
                  utilisations.merge(
                      LineSection.of(chain).type(), check.utilisation().orElse(1), Math::max));
    }
    if (utilisations.isEmpty()) {
      throw new NotAssessedException(present, "has no chain in the lines whose tension fails");
    }
    utilisations.forEach(
        (type, utilisation) -> {
          double before = diameters.getOrDefault(type, diameter(type));
          double after = Math.ceil(before * Math.max(1.005, Math.sqrt(utilisation)) * MM) / MM;
          if (after > STOUTEST) {
            throw noChain();
          }
          diameters.put(type, after);
        });
  }

  private static double diameter(LineType type) {
    return Inputs.number(type, Literals.LINE_TYPE__DIAMETER);
  }

  private static NotAssessedException noChain() {
    return new NotAssessedException(
        "No chain up to "
            + Figures.show(STOUTEST, "m")
            + " passes at these lengths. Lengthen the lines or move the anchors.");
  }

  private static Result report(Map<LineType, Double> diameters, List<Check> tensions) {
    Result.Builder result = Result.builder();
    tensions.stream()
        .filter(check -> check.verdict() == Verdict.NOT_ASSESSED)
        .findFirst()
        .ifPresent(open -> result.note("Not every tension is assessed. " + open.message()));
    if (diameters.isEmpty()) {
      return result.note("No tension fails, so there is nothing to change.").build();
    }
    Table.Builder table =
        Table.builder("chains", "Chains")
            .column("type", "")
            .column("present", "m")
            .column("proposed", "m");
    List<Proposal.Edit> edits = new ArrayList<>();
    diameters.forEach(
        (type, diameter) -> {
          table.row(Elements.label(type), diameter(type), diameter);
          edits.addAll(ChainVariant.differences(type, ChainVariant.resized(type, diameter)));
        });
    return result.table(table.build()).propose(new Proposal("Resize the chain", edits)).build();
  }
}
