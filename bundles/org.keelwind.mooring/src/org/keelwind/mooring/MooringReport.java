package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Poses;
import org.keelwind.model.Elements;
import org.keelwind.model.Line;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.SegmentEnd;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Vec3;

/** A solved mooring as a result. */
final class MooringReport {
  private static final int PIECES = 40;

  private final MooringModel model;
  private final MooringSolution solution;
  private final Map<String, SegmentState> solved = new HashMap<>();

  MooringReport(MooringModel model, MooringSolution solution) {
    this.model = model;
    this.solution = solution;
    solution.segments().forEach(state -> solved.put(state.segment().name(), state));
  }

  Result result() {
    List<Line> lines = model.mooring().getLines();
    double[] upper = new double[lines.size()];
    double[] lower = new double[lines.size()];
    double[] laid = new double[lines.size()];
    Table.Builder table =
        Table.builder("lines", "Lines")
            .column("line", "")
            .column("upper tension", "N")
            .column("lower tension", "N")
            .column("largest tension", "N")
            .column("on the seabed", "m");
    List<Chart.Curve> profiles = new ArrayList<>();
    Result.Builder result = Result.builder();
    for (int i = 0; i < lines.size(); i++) {
      String name = Elements.label(lines.get(i));
      List<SegmentState> states = states(lines.get(i));
      if (!states.isEmpty()) {
        SegmentEnd from = states.get(0).endA();
        SegmentEnd to = states.get(states.size() - 1).endB();
        boolean rises = to.position().z() >= from.position().z();
        upper[i] = (rises ? to : from).tension();
        lower[i] = (rises ? from : to).tension();
        laid[i] = states.stream().mapToDouble(SegmentState::laidLength).sum();
        profiles.add(profile(name, states));
      }
      table.row(
          name,
          upper[i],
          lower[i],
          states.stream().mapToDouble(SegmentState::largestTension).max().orElse(0),
          laid[i]);
      if (states.stream().anyMatch(state -> state.highestPoint() > 0)) {
        result.note("Lines that reach above the water keep their wet weight there.");
      }
    }
    return result
        .value("upperTensions", upper, "N")
        .value("lowerTensions", lower, "N")
        .value("laidLengths", laid, "m")
        .value("force", solution.wrench().toArray(), "N, N m")
        .value("stiffness", solution.stiffness().toArray(), Poses.STIFFNESS_UNIT)
        .value("pose", Poses.toDegrees(solution.pose()), Poses.UNIT)
        .table(table.build())
        .chart(
            new Chart(
                "profiles",
                "Line profiles",
                Chart.Kind.TO_SCALE,
                new Chart.Axis("distance from the origin", "m"),
                new Chart.Axis("z", "m"),
                profiles))
        .build();
  }

  /** None for a line that is lost, or that nothing holds any more. */
  private List<SegmentState> states(Line line) {
    return line.getSegments().stream()
        .map(model::nameOf)
        .filter(solved::containsKey)
        .map(solution::segment)
        .toList();
  }

  private static Chart.Curve profile(String name, List<SegmentState> states) {
    List<Vec3> points = states.stream().flatMap(state -> state.shape(PIECES).stream()).toList();
    return Chart.Curve.of(
        name,
        Chart.Style.LINE,
        points.stream().mapToDouble(Vec3::horizontalLength).toArray(),
        points.stream().mapToDouble(Vec3::z).toArray());
  }
}
