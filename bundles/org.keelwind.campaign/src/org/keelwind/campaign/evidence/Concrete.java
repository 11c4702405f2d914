package org.keelwind.campaign.evidence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.SectionResults;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** Annex Q, on the section results of the user's own structural analysis. */
public final class Concrete implements Analysis {
  private static final Rule STRENGTH =
      new Rule(
          "concrete.strength",
          "Q.2.4, Q.3.1, Q.3.2",
          "Concrete sections bear their design effects",
          "|Σ γF·effect| ≤ Rk/γm in ULS (A), ULS (B) and, with an accidental effect, ALS; each with and without the environment, and with 0.9 and 1.1 on prestress.");
  private static final Rule COMPRESSION =
      new Rule(
          "concrete.compression-zone",
          "Q.3.3",
          "Watertight walls keep a compression zone",
          "Compression zone ≥ max(25 % of the wall, 100 mm), with 200 mm from a pressure difference of 150 kPa.");
  private static final Rule CRACKS =
      new Rule(
          "concrete.crack-width",
          "Q.3.4",
          "Cracks stay narrow",
          "Crack width ≤ 0.4 mm submerged and inside, and ≤ 0.2 mm in the splash zone and in air.");

  /** The table of a result lists the worst sections of each rule only. */
  private static final int ROWS_SHOWN = 200;

  @Override
  public List<Rule> rules() {
    return List.of(STRENGTH, COMPRESSION, CRACKS);
  }

  @Override
  public List<Criterion> criteria() {
    return AnnexQ.CRITERIA;
  }

  @Override
  public List<Option<?>> options() {
    return TableSettings.OPTIONS;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Layout layout = Inputs.required(context.project(), Literals.PROJECT__LAYOUT, Layout.class);
    Result.Builder result = Result.builder();
    Table.Builder table =
        Table.builder("sections", "The worst sections")
            .column("floater", "")
            .column("rule", "")
            .column("section", "")
            .column("demand", "")
            .column("capacity", "")
            .column("unit", "")
            .column("utilisation", "");
    List<Floater> floaters =
        layout.getUnits().stream()
            .map(unit -> Inputs.required(unit, Literals.UNIT__FLOATER, Floater.class))
            .distinct()
            .toList();
    var annex = new AnnexQ(context);
    for (Floater floater : floaters) {
      SectionResults link = floater.getSectionResults();
      if (link == null) {
        rules().forEach(rule -> result.check(withoutResults(rule.on(floater), floater)));
        continue;
      }
      Path file =
          ProjectFiles.resolve(link, Inputs.required(link, Literals.DATA_FILE__PATH, String.class));
      var read = new SectionTable(file, TableSettings.of(link, context));
      var sections = new Sections(floater, link, read, table);
      result
          .check(sections.check(STRENGTH, annex::strength))
          .check(sections.check(COMPRESSION, annex::compressionZone))
          .check(sections.check(CRACKS, annex::crackWidth));
    }
    return result.table(table.build()).build();
  }

  private static Check withoutResults(Check.Builder check, Floater floater) {
    return Boolean.TRUE.equals(floater.getConcrete())
        ? check.notAssessed("The floater has concrete, but no section results.")
        : check.notApplicable("The floater is not said to have concrete.");
  }

  private record Sections(
      Floater floater, SectionResults link, SectionTable read, Table.Builder table) {
    Check check(Rule rule, Function<ConcreteSection, Optional<AnnexQ.Finding>> judge) {
      List<AnnexQ.Finding> found = new ArrayList<>();
      List<String> gaps = new ArrayList<>();
      for (ConcreteSection section : read.sections()) {
        try {
          judge.apply(section).ifPresent(found::add);
        } catch (NotAssessedException e) {
          gaps.add(Assessment.reason(e));
        }
      }
      found.sort(Comparator.comparingDouble(AnnexQ.Finding::utilisation).reversed());
      found.stream().limit(ROWS_SHOWN).forEach(one -> addRow(rule, one));
      Check.Builder check = rule.on(floater);
      if (found.isEmpty()) {
        return check.notAssessed(gaps.isEmpty() ? "No section has figures for it." : gaps.get(0));
      }
      AnnexQ.Finding worst = found.get(0);
      String message =
          "Section '%s', the worst of %s, %s. The figures are those of %s%s, and not Keelwind's."
              .formatted(
                  worst.section(),
                  found.size(),
                  worst.account(),
                  Boolean.TRUE.equals(link.getSynthetic()) ? "the synthetic " : "",
                  link.getPath());
      check.using(worst.criteria()).compare(worst.demand(), worst.capacity(), worst.unit());
      String doubts = read.doubts().stream().map(one -> " " + one).collect(Collectors.joining());
      Check plain = check.judge(message + doubts);
      if (plain.verdict() == Verdict.PASS && !gaps.isEmpty()) {
        return check.notAssessed(gaps.get(0) + " " + message + doubts);
      }
      return plain.verdict() == Verdict.PASS && !doubts.isEmpty()
          ? check.warn(message + doubts)
          : plain;
    }

    private void addRow(Rule rule, AnnexQ.Finding one) {
      table.row(
          Elements.label(floater),
          rule.id(),
          one.section(),
          one.demand(),
          one.capacity(),
          one.unit(),
          one.capacity() > 0 ? one.utilisation() : Double.NaN);
    }
  }
}
