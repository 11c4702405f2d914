package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.core.steady.Situation;
import org.keelwind.core.steady.Weather;
import org.keelwind.model.Mooring;
import org.keelwind.model.file.InputException;
import org.keelwind.mooring.ChainVariant.Anchors;

/**
 * {@code run mooring-sizing}: the lightest chain on a grid of diameters and lengths that passes.
 */
public final class ChainSizing implements Analysis {
  private static final Option<double[]> DIAMETERS =
      Option.numbers(
          "diameters",
          "FROM,TO,STEP",
          "Bar diameters to try, in m. Default: 60 to 140 % of the present one, in steps of 5 mm.");
  private static final Option<double[]> LENGTHS =
      Option.numbers(
          "lengths",
          "FROM,TO,STEP",
          "Lengths of the longest ground chain to try, in m. Default: 60 to 140 % of the present one, or 96 to 104 % with fixed anchors, in 8 steps.");
  private static final Option<String> ANCHORS =
      Option.choice(
          "anchors",
          List.of("moved", "fixed"),
          "Whether the anchors move with the length. Default: moved.");

  private static final int MOST_TRIALS = 2000;
  private static final double DIAMETER_STEP = 0.005;
  private static final double RANGE = 0.4;
  private static final double FIXED_RANGE = 0.04;

  private record Candidate(ChainVariant variant, Mooring mooring, double mass) {}

  @Override
  public List<Option<?>> options() {
    return List.of(DIAMETERS, LENGTHS, ANCHORS, Farm.UNIT);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    DriftSources.requireReadable(Farm.of(context).designs(), context);
    UnitModel unit = Farm.chosen(context);
    Mooring present = unit.mooring(0).mooring();
    double length =
        ChainVariant.groundChains(present).values().stream()
            .mapToDouble(ChainVariant::length)
            .max()
            .orElseThrow(
                () ->
                    new NotAssessedException(
                        present, "has no chain to size on a leg that ends at an anchor"));
    Set<String> open = unassessed(Trial.of(context, present, EcoreUtil.copy(present)).allChecks());
    Stream.of(Situation.values()).forEach(situation -> Weather.of(situation, unit, context));
    Result.Builder result = Result.builder().value("presentMass", ChainVariant.mass(present), "kg");
    Table.Builder tried =
        Table.builder("trials", "Trials, lightest first")
            .column("diameter", "m")
            .column("length", "m")
            .column("chain mass", "kg")
            .column("stopped by", "");
    List<Candidate> candidates = candidates(context, present, length);
    for (int i = 0; i < candidates.size(); i++) {
      context.progress((double) i / candidates.size());
      Candidate next = candidates.get(i);
      List<Check> checks = Trial.of(context, present, next.mooring()).checks();
      Optional<Check> obstacle = checks.stream().filter(check -> stops(check, open)).findFirst();
      tried.row(
          next.variant().diameter(),
          length + next.variant().added(),
          next.mass(),
          obstacle.map(check -> check.rule().id()).orElse(""));
      if (obstacle.isEmpty()) {
        if (!unassessed(checks).isEmpty()) {
          result.note(
              "For lack of input the sizing does not cover "
                  + String.join(", ", unassessed(checks))
                  + ".");
        }
        propose(next.variant(), present, context, result);
        return result
            .value("found", 1, "")
            .value("diameter", next.variant().diameter(), "m")
            .value("length", length + next.variant().added(), "m")
            .value("chainMass", next.mass(), "kg")
            .note(
                "Sized by the screenings under steady loads and in waves: the load cases, fatigue and stability can ask for more.")
            .table(tried.build())
            .build();
      }
    }
    return result
        .value("found", 0, "")
        .note("No chain on the grid passes.")
        .table(tried.build())
        .build();
  }

  private static void propose(
      ChainVariant variant, Mooring present, AnalysisContext context, Result.Builder result) {
    List<Proposal.Edit> edits = variant.edits(present);
    if (!edits.isEmpty()) {
      result.propose(new Proposal("Take the lightest chain that passes", edits));
    }
    if (Farm.of(context).designs().stream()
        .anyMatch(design -> design.unit().getMooring() != present)) {
      result.note("Other moorings with the same line types would change too, and were not tried.");
    }
  }

  /** A rule that the present design leaves open stays open, but tension must always be found. */
  private static boolean stops(Check check, Set<String> open) {
    String rule = check.rule().id();
    return check.verdict() == Verdict.FAIL
        || check.verdict() == Verdict.NOT_ASSESSED
            && check.demand().isEmpty()
            && (!open.contains(rule) || rule.startsWith(LineChecks.TENSION.id()));
  }

  private static Set<String> unassessed(List<Check> checks) {
    return checks.stream()
        .filter(check -> check.verdict() == Verdict.NOT_ASSESSED)
        .map(check -> check.rule().id())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<Candidate> candidates(
      AnalysisContext context, Mooring present, double length) {
    Anchors anchors =
        context.option(ANCHORS).filter("fixed"::equals).isPresent() ? Anchors.FIXED : Anchors.MOVED;
    double steps = ChainVariant.stoutest(present) / DIAMETER_STEP;
    double range = length * (anchors == Anchors.FIXED ? FIXED_RANGE : RANGE);
    double[] diameters =
        grid(
            "diameters",
            context
                .option(DIAMETERS)
                .orElse(
                    new double[] {
                      Math.ceil(steps * (1 - RANGE)) * DIAMETER_STEP,
                      Math.ceil(steps * (1 + RANGE)) * DIAMETER_STEP,
                      DIAMETER_STEP
                    }));
    double[] lengths =
        grid(
            "lengths",
            context
                .option(LENGTHS)
                .orElse(new double[] {length - range, length + range, range / 4}));
    if (diameters.length * lengths.length > MOST_TRIALS) {
      throw new UsageException(
          "the grid has "
              + diameters.length * lengths.length
              + " points; expected at most "
              + MOST_TRIALS);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (double diameter : diameters) {
      for (double other : lengths) {
        var variant = new ChainVariant(diameter, other - length, anchors);
        if (ChainVariant.groundChains(present).values().stream()
            .allMatch(chain -> ChainVariant.length(chain) + variant.added() > 0)) {
          Mooring mooring = variant.of(present);
          candidates.add(new Candidate(variant, mooring, ChainVariant.mass(mooring)));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::mass));
    return candidates;
  }

  private static double[] grid(String option, double[] range) {
    double steps = (range[1] - range[0]) / range[2];
    if (!(range[0] > 0 && range[2] > 0 && steps >= 0 && steps < MOST_TRIALS)) {
      throw new UsageException(
          "--"
              + option
              + " expects 0 < FROM ≤ TO and a STEP above 0 that gives at most "
              + MOST_TRIALS
              + " values");
    }
    return IntStream.rangeClosed(0, (int) (steps + 1e-6))
        .mapToDouble(i -> Math.rint((range[0] + i * range[2]) * 1e6) / 1e6)
        .toArray();
  }
}
