package org.keelwind.exchange.windio;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/** Where a platform's joints are. One may be given relative to another, or along a member. */
final class Joints {
  private static final int MAX_CHAIN = 50;

  /** A joint at a share of a member's length. */
  private record Axial(Yaml member, Yaml share) {}

  private final WindIo file;
  private final Map<String, Yaml> plain;
  private final Map<String, Axial> axial = new HashMap<>();
  private final Map<String, Vec3> found = new HashMap<>();

  Joints(WindIo file, Yaml platform) throws InputException {
    this.file = file;
    plain = platform.get("joints").byName();
    for (Yaml member : platform.get("members").items(1)) {
      for (Yaml joint : member.at("axial_joints").items()) {
        Word name = joint.get("name").word();
        if (plain.containsKey(name.text())
            || axial.put(name.text(), new Axial(member, joint.get("grid"))) != null) {
          throw name.expected("a name that no other joint has");
        }
      }
    }
  }

  Vec3 at(Yaml name) throws InputException {
    return at(name, 0);
  }

  /** The joint that carries the tower. */
  Optional<Vec3> transition() throws InputException {
    for (Yaml joint : plain.values()) {
      if (joint.at("transition").flag()) {
        return Optional.of(at(joint.get("name")));
      }
    }
    return Optional.empty();
  }

  private Vec3 at(Yaml name, int depth) throws InputException {
    Vec3 position = found.get(name.text());
    if (position == null) {
      if (depth > MAX_CHAIN) {
        throw name.place()
            .fault(
                "the joint '"
                    + name.text()
                    + "' is placed by way of itself, or of more than "
                    + MAX_CHAIN
                    + " others");
      }
      Axial along = axial.get(name.text());
      position = along == null ? place(name.among(plain, "a joint"), depth) : place(along, depth);
      found.put(name.text(), position);
    }
    return position;
  }

  private Vec3 place(Axial joint, int depth) throws InputException {
    Vec3 start = at(joint.member().get("joint1"), depth + 1);
    Vec3 end = at(joint.member().get("joint2"), depth + 1);
    return start.plus(end.minus(start).times(joint.share().number()));
  }

  private Vec3 place(Yaml joint, int depth) throws InputException {
    joint.knowing("name location transition cylindrical relative relative_dims", file.log());
    Vec3 given = joint.get("location").vector();
    if (joint.at("cylindrical").flag()) {
      if (Math.abs(given.y() * file.angle()) > 2.01 * Math.PI) {
        throw joint
            .get("location")
            .place()
            .fault(
                "the angle is more than a turn; expected radians in windIO 1 and degrees in windIO 2");
      }
      return Vec3.heading(given.y() * file.angle()).times(given.x()).plus(Vec3.Z.times(given.z()));
    }
    if (!joint.has("relative") || joint.get("relative").word().is("origin")) {
      return given;
    }
    double[] base = at(joint.get("relative"), depth + 1).toArray();
    for (int i = 0; i < base.length && joint.has("relative_dims"); i++) {
      base[i] = joint.get("relative_dims").items(3).get(i).flag() ? base[i] : 0;
    }
    return given.plus(new Vec3(base[0], base[1], base[2]));
  }
}
