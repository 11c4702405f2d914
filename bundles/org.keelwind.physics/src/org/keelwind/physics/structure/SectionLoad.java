package org.keelwind.physics.structure;

/** What the parts beyond a cut put on it, in the axes of a frame and about its origin. */
final class SectionLoad {
  final Triple force = new Triple();
  final Triple moment = new Triple();
  private final Frame frame;
  private final Triple arm = new Triple();
  private final Triple turned = new Triple();

  SectionLoad(Frame frame) {
    this.frame = frame;
  }

  void clear() {
    force.clear();
    moment.clear();
  }

  void add(SectionLoad other) {
    add(other.frame, other.force, other.moment);
  }

  /** Adds a load that is given in another frame. */
  void add(Frame other, Triple push, Triple twist) {
    frame.toLocal(arm.set(other.origin).add(-1, frame.origin), arm);
    frame.toLocal(other.toGlobal(push.x, push.y, push.z, turned), turned);
    addAt(arm, turned);
    moment.add(frame.toLocal(other.toGlobal(twist.x, twist.y, twist.z, turned), turned));
  }

  void addAt(Triple point, Triple push) {
    force.add(push);
    moment.addCross(1, point, push);
  }
}
