package org.keelwind.physics.lumped;

import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** Where a mesh is held, and what its segments pull with at their ends. */
final class Ends {
  /** An end within this height of the seabed, in m, lies on it. */
  private static final double TOUCHING = 1e-3;

  private final Mesh mesh;
  private final Graph graph;
  private final State state;
  private final Pulls pulls;

  /** Of each segment: its number in the pulls, and the weight and mass of half an element. */
  private final int[] numbers;

  private final double[] halfWeight;
  private final double[] halfMass;

  /** Of each held node, at the start and at the end of the floater's step. */
  private final double[] lastPlace;

  private final double[] lastVelocity;
  private final double[] place;
  private final double[] velocity;
  private final double[] pull = new double[3];

  Ends(Mesh mesh, Rig rig, State state, Pulls pulls) {
    this.mesh = mesh;
    this.state = state;
    this.pulls = pulls;
    graph = mesh.graph;
    numbers = graph.segments.stream().mapToInt(one -> pulls.numberOf(one.name())).toArray();
    halfWeight = new double[numbers.length];
    halfMass = new double[numbers.length];
    for (int s = 0; s < numbers.length; s++) {
      double half = mesh.length[graph.first[s]] / 2;
      halfWeight[s] = graph.segments.get(s).line().wetWeight() * half;
      halfMass[s] = rig.rope(graph.segments.get(s)).mass() * half;
    }
    place = new double[3 * graph.nodes];
    velocity = place.clone();
    lastPlace = place.clone();
    lastVelocity = place.clone();
  }

  /** Where a point is with the body at a pose; an anchor under the mudline is taken on it. */
  Vec3 placeOf(Node point, Pose pose) {
    Vec3 given = point.position();
    if (point instanceof Node.OnBody) {
      return pose.toGlobal(given);
    }
    return mesh.seabed.clearance(given) < 0
        ? mesh.seabed.pointAbove(given.x(), given.y(), 0)
        : given;
  }

  /** Sets where the held nodes go in the floater's step that ends with this motion. */
  void aim(Motion motion) {
    int from = 3 * graph.free;
    System.arraycopy(state.position, from, lastPlace, from, place.length - from);
    System.arraycopy(state.position, from, place, from, place.length - from);
    System.arraycopy(state.velocity, from, lastVelocity, from, place.length - from);
    double[] turn = motion.rotation;
    double[] v = motion.velocity;
    for (int end = 0; end < mesh.ends.length; end++) {
      if (mesh.ends[end] instanceof Node.OnBody fairlead) {
        int i = 3 * graph.endNode(end);
        Vec3 at = fairlead.position();
        double x = turn[0] * at.x() + turn[1] * at.y() + turn[2] * at.z();
        double y = turn[3] * at.x() + turn[4] * at.y() + turn[5] * at.z();
        double z = turn[6] * at.x() + turn[7] * at.y() + turn[8] * at.z();
        place[i] = motion.position[0] + x;
        place[i + 1] = motion.position[1] + y;
        place[i + 2] = motion.position[2] + z;
        velocity[i] = v[0] + v[4] * z - v[5] * y;
        velocity[i + 1] = v[1] + v[5] * x - v[3] * z;
        velocity[i + 2] = v[2] + v[3] * y - v[4] * x;
      }
    }
  }

  /** Gives the held nodes the velocity last aimed at, as a run starts. */
  void launch() {
    int from = 3 * graph.free;
    System.arraycopy(velocity, from, state.velocity, from, velocity.length - from);
  }

  /** Writes the held nodes' motion at a share of the floater's step, along a cubic. */
  void move(double share, double step, double[] position, Morison morison) {
    double left = 1 - share;
    for (int i = 3 * graph.free; i < place.length; i++) {
      double way = place[i] - lastPlace[i];
      double bend = left * (step * lastVelocity[i] - way) - share * (step * velocity[i] - way);
      position[i] = place[i] - left * way + share * left * bend;
      morison.velocity[i] = left * lastVelocity[i] + share * velocity[i];
      morison.acceleration[i] = (velocity[i] - lastVelocity[i]) / step;
    }
  }

  /** Writes the pulls, adds those on a body with this origin, and returns the highest tension. */
  double report(double[] origin, double[] load) {
    double highest = 0;
    for (int s = 0; s < numbers.length; s++) {
      double largest = Math.max(report(2 * s, origin, load), report(2 * s + 1, origin, load));
      for (int e = graph.first[s]; e < graph.first[s + 1]; e++) {
        if (state.tension[e] > largest) {
          largest = state.tension[e];
        }
      }
      pulls.setLargest(numbers[s], largest);
      highest = Math.max(highest, largest);
    }
    return highest;
  }

  private double report(int end, double[] origin, double[] load) {
    findPull(end);
    int number = number(end);
    pulls.set(number, pull[0], pull[1], pull[2]);
    if (mesh.ends[end] instanceof Node.OnBody) {
      double[] at = state.position;
      int i = 3 * graph.endNode(end);
      pulls.addTo(load, number, at[i] - origin[0], at[i + 1] - origin[1], at[i + 2] - origin[2]);
    }
    return pulls.tension(number);
  }

  /** The end element's tension, and the load on its outer half unless the seabed carries that. */
  private void findPull(int end) {
    int node = graph.endNode(end);
    int element = graph.endElement(end);
    int i = 3 * node;
    int j = 3 * graph.across(element, node);
    double square = Double.MIN_NORMAL;
    for (int k = 0; k < 3; k++) {
      pull[k] = state.position[j + k] - state.position[i + k];
      square += pull[k] * pull[k];
    }
    double scale = state.tension[element] / Math.sqrt(square);
    boolean held = node >= graph.free;
    for (int k = 0; k < 3; k++) {
      double own = held ? state.load[i + k] : -halfMass[end / 2] * state.acceleration[i + k];
      pull[k] = scale * pull[k] + own;
    }
    pull[2] -= held ? 0 : halfWeight[end / 2];
    Vec3 normal = mesh.normal;
    double lift = pull[0] * normal.x() + pull[1] * normal.y() + pull[2] * normal.z();
    if (lift < 0 && mesh.gap(state.position, node) < TOUCHING) {
      pull[0] -= lift * normal.x();
      pull[1] -= lift * normal.y();
      pull[2] -= lift * normal.z();
    }
  }

  /** An end's number in the pulls. */
  int number(int end) {
    return 2 * numbers[end / 2] + end % 2;
  }

  /** The pull of an end, as last reported. */
  Vec3 pull(int end) {
    int number = number(end);
    return new Vec3(pulls.force(number, 0), pulls.force(number, 1), pulls.force(number, 2));
  }
}
