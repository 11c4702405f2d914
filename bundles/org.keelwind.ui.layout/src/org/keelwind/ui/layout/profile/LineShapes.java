package org.keelwind.ui.layout.profile;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.keelwind.core.design.MooringModel;
import org.keelwind.model.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/**
 * The solved lines of a mooring or cable, in the unit's axes.
 *
 * @param lines for each line in file order, its segments from its first end
 * @param points where each point that holds a line has come to rest, by its label
 */
public record LineShapes(List<List<SegmentState>> lines, Map<String, Vec3> points) {
  /** A mooring as values that a job can solve while the model goes on changing. */
  public record Problem(
      Seabed seabed,
      List<Node> nodes,
      List<org.keelwind.physics.mooring.Segment> segments,
      List<List<String>> names) {
    public static Problem of(MooringModel model) {
      return new Problem(
          model.network().seabed(),
          model.network().nodes(),
          model.network().segments(),
          model.mooring().getLines().stream()
              .map(line -> line.getSegments().stream().map(model::nameOf).toList())
              .toList());
    }

    public LineShapes solve(Pose pose) {
      MooringSolution solution =
          new org.keelwind.physics.mooring.Mooring(seabed, nodes, segments).solve(pose);
      return new LineShapes(
          names.stream().map(line -> line.stream().map(solution::segment).toList()).toList(),
          nodes.stream()
              .collect(Collectors.toMap(Node::name, node -> solution.position(node.name()))));
    }
  }

  /** Whether these are the shapes of a mooring with just these lines and segments. */
  public boolean fits(Mooring mooring) {
    return lines.stream()
        .map(List::size)
        .toList()
        .equals(mooring.getLines().stream().map(line -> line.getSegments().size()).toList());
  }
}
