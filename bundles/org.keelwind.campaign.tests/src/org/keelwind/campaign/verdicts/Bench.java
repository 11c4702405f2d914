package org.keelwind.campaign.verdicts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.Names;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.campaign.summary.Summariser;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.model.Elements;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.testing.designs.Design;

/** Synthetic runs on the volturnus example with a uniform tower, for values worked by hand. */
final class Bench {
  static final double LENGTH = 600;
  static final double PERIOD = 10;

  final Design design;
  final Tower tower;
  int turns = 1;
  String redundancy = "redundant";
  List<String> notes = List.of();
  double downflooding = 20;

  private final Map<Dlc, List<PlannedRun>> runs = new EnumMap<>(Dlc.class);
  private final Map<Dlc, LoadCase.Status> statuses = new EnumMap<>(Dlc.class);
  private final Map<String, Signals> signals = new HashMap<>();

  /** Each channel is its mean plus a cosine; all are harmless until a test sets them. */
  static final class Signals {
    private final Map<String, DoubleUnaryOperator> series = new LinkedHashMap<>();
    String failure = "";
    boolean missing;

    Signals() {
      for (int i = 1; i <= 8; i++) {
        for (String name : List.of("FairTen#", "AnchTen#", "L#S1Ten", "Anch#Fh")) {
          set(name.replace("#", "" + i), 1e6);
        }
        set("Anch" + i + "Fz", 0);
      }
      List.of("Fx", "Fy", "Fz", "Mx", "My", "Mz").forEach(load -> tower(load, 0, 0));
      Stream.of("PtfmTilt", "PtfmOffset", "NcIMUTAxs", "NcIMUTAys", "NcIMUTAzs", "TwrWaveElev")
          .forEach(name -> set(name, 0));
      Names.BLADE.forEach(name -> set(name, 1));
      set("TipGap", 25).set("TipHeight", 30).set("AirGap", 10);
    }

    Signals set(String channel, double value) {
      return swing(channel, value, 0);
    }

    Signals swing(String channel, double mean, double amplitude) {
      return follow(channel, time -> mean + amplitude * Math.cos(2 * Math.PI * time / PERIOD));
    }

    Signals follow(String channel, DoubleUnaryOperator ofTime) {
      series.put(channel, ofTime);
      return this;
    }

    Signals without(String channel) {
      series.remove(channel);
      return this;
    }

    /** The same at every cut. */
    Signals tower(String load, double mean, double amplitude) {
      IntStream.rangeClosed(0, Names.TOP)
          .forEach(cut -> swing(Names.tower(cut, load), mean, amplitude));
      return this;
    }

    RunSummary summary(UnitModel unit, List<String> notes) {
      if (missing) {
        throw new NotAssessedException("The run has not been made.");
      }
      if (!failure.isEmpty()) {
        return RunSummary.diverged(failure, notes);
      }
      var summariser =
          new Summariser(
              unit,
              series.keySet().stream().map(name -> new Channel(name, "")).toList(),
              0,
              LENGTH);
      for (double time = 0; time <= LENGTH; time += PERIOD / 2) {
        double now = time;
        summariser.row(
            now, series.values().stream().mapToDouble(one -> one.applyAsDouble(now)).toArray());
      }
      return summariser.summary(notes);
    }
  }

  Bench() {
    this("volturnus");
  }

  Bench(String example) {
    design = Design.example(example);
    tower = design.turbine().getTower();
    for (TowerStation station : tower.getStations()) {
      station.setDiameter(10.0);
      station.setThickness(0.05);
    }
    tower.setCorrosionAllowance(0.0);
  }

  /**
   * Adds a run to a group, and gives its signals. In a fatigue case it repeats 1000 or 2000 times.
   */
  Signals run(Dlc dlc, String group) {
    return run(dlc, group, new PlannedRun.Occurrence(0.1, 1000, 2000));
  }

  Signals run(Dlc dlc, String group, PlannedRun.Occurrence occurrence) {
    List<PlannedRun> all = runs.computeIfAbsent(dlc, absent -> new ArrayList<>());
    String id = dlc.label() + "_" + group + "_s" + (all.size() + 1);
    boolean search = dlc.integrity() == Dlc.Integrity.LINE_BREAKING;
    Scenario scenario = Scenario.calm(LENGTH);
    if (dlc.integrity() == Dlc.Integrity.LINE_LOST) {
      scenario = scenario.withEvents(List.of(new Event.LineBreak(0, 1)));
    }
    PlannedRun.Role role = search ? PlannedRun.Role.INTACT_SEARCH : PlannedRun.Role.JUDGED;
    all.add(new PlannedRun(id, dlc, group, role, scenario, 0, LENGTH, occurrence));
    return signals.computeIfAbsent(id, absent -> new Signals());
  }

  /** Those of every line break. */
  Signals breaks() {
    return signals.computeIfAbsent("break", absent -> new Signals());
  }

  void status(Dlc dlc, LoadCase.Status status) {
    statuses.put(dlc, status);
  }

  private LoadCase loadCase(Dlc dlc) {
    LoadCase.Status usual =
        runs.containsKey(dlc) ? LoadCase.Status.COMPLETE : LoadCase.Status.NOT_APPLICABLE;
    double factor =
        switch (dlc.safety()) {
          case NORMAL, TRANSPORT -> 1.35;
          case EXTRAPOLATED -> 1.25;
          case ABNORMAL -> 1.1;
          default -> 1;
        };
    return new LoadCase(
        dlc,
        statuses.getOrDefault(dlc, usual),
        "The test says so.",
        new Criterion("load", "load factor", factor, "", "a test", Standing.TEXT),
        runs.getOrDefault(dlc, List.of()),
        List.of(),
        List.of());
  }

  Result result() {
    Analysis probe =
        new Analysis() {
          @Override
          public List<String> requires() {
            return List.of("redundancy", "downflooding");
          }

          @Override
          public List<Rule> rules() {
            return Verdicts.RULES;
          }

          @Override
          public Result run(AnalysisContext context) {
            UnitModel unit = Farm.of(context).designs().get(0);
            var plan =
                new DesignPlan(
                    unit, Stream.of(Dlc.values()).map(Bench.this::loadCase).toList(), turns, "");
            Result.Builder result = Result.builder();
            Verdicts.addTo(
                result,
                context,
                plan,
                run ->
                    signals
                        .get(run.id().contains("_break") ? "break" : run.id())
                        .summary(unit, notes));
            return result.build();
          }
        };
    List<Contribution<Analysis>> analyses =
        List.of(
            new Contribution<>("probe", "probe", "test", () -> probe),
            stub("redundancy", "verdicts", redundancy),
            stub("downflooding", "angles", downflooding));
    try (Run run =
        new Run(new PlugIns(analyses, List.of(), List.of()), design.project(), Progress.NONE)) {
      Outcome outcome = run.analyse("probe", Options.NONE);
      if (outcome.obstacle().isPresent()) {
        throw new AssertionError(outcome.obstacle().get());
      }
      return outcome.result();
    }
  }

  private Contribution<Analysis> stub(String id, String table, Object cell) {
    Table.Builder rows =
        Table.builder(table, table).column("unit", "").column("value", "").column("why", "");
    design
        .layout()
        .getUnits()
        .forEach(unit -> rows.row(Elements.label(unit), cell, "It has no openings."));
    return new Contribution<>(
        id, id, "test", () -> context -> Result.builder().table(rows.build()).build());
  }

  List<Check> checks(String rule) {
    return result().checks().stream().filter(check -> check.rule().id().equals(rule)).toList();
  }

  /** On the rule's first element. */
  Check check(String rule) {
    return checks(rule).get(0);
  }

  /** The first row of a table that begins with these cells, by column. */
  Map<String, Object> row(String key, Object... first) {
    Table table =
        result().tables().stream().filter(one -> one.key().equals(key)).findFirst().orElseThrow();
    List<Object> row =
        table.rows().stream()
            .filter(one -> one.subList(0, first.length).equals(List.of(first)))
            .findFirst()
            .orElseThrow();
    Map<String, Object> cells = new HashMap<>();
    IntStream.range(0, row.size())
        .forEach(i -> cells.put(table.columns().get(i).name(), row.get(i)));
    return cells;
  }

  /** Within a thousandth. */
  static void expect(Check check, Verdict verdict, double demand, double capacity) {
    assertEquals(verdict, check.verdict(), check::toString);
    assertEquals(demand, check.demand().orElseThrow(), 1e-3 * Math.abs(demand), check::toString);
    assertEquals(
        capacity, check.capacity().orElseThrow(), 1e-3 * Math.abs(capacity), check::toString);
  }

  static void expect(Check check, Verdict verdict, String words) {
    assertEquals(verdict, check.verdict(), check::toString);
    assertTrue(check.message().contains(words), check::toString);
  }
}
