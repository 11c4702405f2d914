package org.keelwind.physics.mooring;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.rigid.Vec3;

/**
 * A branch with its free nodes at trial places. Each has three coordinates: x, y and the height
 * over the seabed, so that contact is a plain bound on the third.
 */
final class BranchState {
  /** A node is in balance within this share of the forces on it. */
  private static final double BALANCE = 1e-10;

  /** The share of a coordinate that rounding may change. */
  private static final double ROUNDING = 2e-14;

  private final Branch branch;
  private final List<Place> places;
  private final List<SegmentState> segments;
  private final double[] coordinates;
  private final double[] forces;
  private final double[] tolerances;

  BranchState(Branch branch, List<Place> held, double[] coordinates) {
    this.branch = branch;

    this.coordinates = coordinates;
    int count = branch.free().size();
    forces = new double[coordinates.length];
    tolerances = new double[count];
    places = new ArrayList<>(count + held.size());
    for (int i = 0; i < count; i++) {
      double clearance = coordinates[3 * i + 2];
      Vec3 at = branch.seabed().pointAbove(coordinates[3 * i], coordinates[3 * i + 1], clearance);
      places.add(new Place(at, clearance));
      addOwnLoad(i);
    }
    places.addAll(held);
    segments = new ArrayList<>(branch.links().size());
    for (Branch.Link link : branch.links()) {
      SegmentState state =
          new SegmentState(
              link.segment(), link.holding(), branch.seabed(), place(link.a()), place(link.b()));
      segments.add(state);
      if (count > 0) {
        double tolerance = tolerance(state);
        add(link.a(), state.endA().force(), tolerance);
        add(link.b(), state.endB().force(), tolerance);
        addProp(link, state);
      }
    }
    for (int i = 0; i < count; i++) {
      // A move at a fixed height over a slope also lifts the node, unless the seabed carries it.
      double vertical = isCarried(i) ? 0 : forces[3 * i + 2];
      forces[3 * i] += branch.seabed().slopeX() * vertical;
      forces[3 * i + 1] += branch.seabed().slopeY() * vertical;
    }
  }

  /** Whether the seabed carries the node. It pushes straight up, so no clump slides by itself. */
  boolean isCarried(int number) {
    return coordinates[3 * number + 2] == 0 && forces[3 * number + 2] < 0;
  }

  private void addProp(Branch.Link link, SegmentState state) {
    double push = link.prop() * state.spareSpan();
    if (push > 0) {
      add(link.a(), state.along().times(-push), 0);
      add(link.b(), state.along().times(push), 0);
    }
  }

  private void addOwnLoad(int number) {
    Node.Free node = branch.free().get(number);
    double weight = node.netWeight();
    double tolerance = BALANCE * (Math.abs(weight) + node.force().length());
    if (weight < 0) {
      tolerance -= weight * ROUNDING * branch.seabed().depth() / branch.buoyHeight();
      weight *= Math.max(0, Math.min(1, submergence(number)));
    }
    add(number, node.force().minus(Vec3.Z.times(weight)), tolerance);
  }

  private double submergence(int number) {
    return -place(number).position().z() / branch.buoyHeight();
  }

  /** The vertical stiffness, in N/m, of a buoy that floats at the surface. */
  double floatingStiffness(int number) {
    double lift = -branch.free().get(number).netWeight();
    double submergence = submergence(number);
    return lift > 0 && submergence >= 0 && submergence <= 1 ? lift / branch.buoyHeight() : 0;
  }

  /** A share of the segment's forces, and what rounding its ends' positions does to them. */
  private double tolerance(SegmentState state) {
    LineProperties line = state.segment().line();
    double weight = Math.abs(line.wetWeight());
    double rounding = ROUNDING * (state.endA().position().length() + line.length());
    double noise = rounding * line.axialStiffness() / line.length();
    double least = Math.min(state.endA().tension(), state.endB().tension());
    if (state.isAllLaid() && state.largestTension() > 2 * least) {
      // Friction and slope confine a small tension to a short, and so very stiff, piece.
      double gradient = weight * (line.friction() + branch.seabed().normal().horizontalLength());
      double square = 2 * gradient * line.axialStiffness() * rounding;
      noise += Math.min(Math.sqrt(square), square / state.largestTension());
    }
    return BALANCE * (state.largestTension() + weight * line.length()) + noise;
  }

  private void add(int number, Vec3 force, double tolerance) {
    if (number < tolerances.length) {
      forces[3 * number] += force.x();
      forces[3 * number + 1] += force.y();
      forces[3 * number + 2] += force.z();
      tolerances[number] += tolerance;
    }
  }

  Branch branch() {
    return branch;
  }

  Place place(int number) {
    return places.get(number);
  }

  List<SegmentState> segments() {
    return segments;
  }

  /** The number of coordinates. */
  int size() {
    return coordinates.length;
  }

  double coordinate(int index) {
    return coordinates[index];
  }

  /** The force along a coordinate, without the seabed's reaction. */
  double force(int index) {
    return forces[index];
  }

  /** Whether the coordinate is the height of a node that presses on the seabed. */
  boolean rests(int index) {
    return index % 3 == 2 && coordinates[index] == 0 && forces[index] <= tolerances[index / 3];
  }

  private double unbalanced(int index) {
    return rests(index) ? 0 : Math.abs(forces[index]);
  }

  /** The largest force that nothing balances, in N. */
  double imbalance() {
    double largest = 0;
    for (int i = 0; i < forces.length; i++) {
      largest = Math.max(largest, unbalanced(i));
    }
    return largest;
  }

  /** The first free node that is out of balance by more than this and its tolerance, or −1. */
  int unsettledNode(double allowance) {
    for (int i = 0; i < forces.length; i++) {
      if (!(unbalanced(i) <= allowance + tolerances[i / 3])) {
        return i / 3;
      }
    }
    return -1;
  }

  /** The work of the forces over a step of the coordinates. */
  double work(double[] step) {
    double sum = 0;
    for (int i = 0; i < forces.length; i++) {
      sum += forces[i] * step[i];
    }
    return sum;
  }

  BranchState moved(double[] step, double share) {
    double[] next = new double[coordinates.length];
    for (int i = 0; i < next.length; i++) {
      double value = coordinates[i] + share * step[i];
      next[i] = i % 3 == 2 ? Math.max(0, value) : value;
    }
    return new BranchState(branch, held(), next);
  }

  /** The same places for a softer or stiffer form of the branch. */
  BranchState with(Branch other) {
    return new BranchState(other, held(), coordinates);
  }

  private List<Place> held() {
    return places.subList(tolerances.length, places.size());
  }
}
