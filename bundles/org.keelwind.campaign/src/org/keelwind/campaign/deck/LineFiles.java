package org.keelwind.campaign.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.simulation.lines.LineModels;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.lumped.Lump;
import org.keelwind.physics.lumped.Rig;
import org.keelwind.physics.lumped.Rope;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** MoorDyn, with the lines as the run has them: at its water level, overgrown, broken. */
final class LineFiles {
  /** The share of an element's quickest time that a step may take. */
  private static final double COURANT = 0.25;

  private final Deck deck;
  private final LineNumbers numbers;
  private final Rig rig;
  private final double density;
  private double step = 0.00125;

  LineFiles(Deck deck) {
    this.deck = deck;
    numbers = new LineNumbers(deck.unit, deck.scenario);
    rig = LineModels.rig(deck.unit, deck.scenario);
    density = deck.unit.site().waterDensity();
  }

  String add() {
    Text text = Text.of("MoorDyn").keys("#LINE TYPES");
    text.table(
        "TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx",
        numbers.parts.stream().map(this::type).toList());
    text.keys("#POINTS").table("ID Attachment X Y Z Mass Volume CdA Ca", points());
    text.keys("#LINES")
        .table(
            "ID LineType AttachA AttachB UnstrLen NumSegs LineOutputs",
            numbers.parts.stream()
                .map(
                    part ->
                        Text.cells(
                            part.number(),
                            "type" + part.number(),
                            numbers.point(part.outer()),
                            numbers.point(part.inner()),
                            numbers.segment(part.name()).line().length(),
                            rope(part).elements(),
                            "-"))
                .toList());
    List<Object[]> failures = new ArrayList<>();
    for (Event event : deck.scenario.events()) {
      if (event instanceof Event.LineBreak loss && !numbers.of(loss.line()).isEmpty()) {
        List<LineNumbers.Part> parts = numbers.of(loss.line());
        LineNumbers.Part top = parts.get(parts.size() - 1);
        failures.add(
            Text.cells(
                failures.size() + 1,
                "P" + numbers.point(top.inner()),
                top.number(),
                loss.time(),
                0));
      }
    }
    if (!failures.isEmpty()) {
      text.keys("#FAILURE").table("FailureID Node Lines FailTime FailTen", failures);
    }
    text.keys(
        "#OPTIONS; dtM=?; kBot=3e6; cBot=3e5; dtIC=1; TmaxIC=60; CdScaleIC=4; threshIC=0.001; #OUTPUTS",
        Deck.STEP / Math.ceil(Deck.STEP / step));
    numbers.channels().forEach(text::row);
    deck.dropped("the current on the lines, their friction on the seabed, and the power cable");
    return deck.add("MoorDyn.dat", text.keys("END; #need this line").bytes());
  }

  private Rope rope(LineNumbers.Part part) {
    return Objects.requireNonNull(rig.ropes().get(part.name()));
  }

  /** The diameter is the one that gives the weight in water. */
  private Object[] type(LineNumbers.Part part) {
    Rope rope = rope(part);
    LineProperties line = numbers.segment(part.name()).line();
    double displaced = Math.max(1e-6, rope.mass() - line.wetWeight() / deck.unit.site().gravity());
    double diameter = Math.sqrt(4 * displaced / density / Math.PI);
    double element = line.length() / rope.elements();
    step = Math.min(step, COURANT * element * Math.sqrt(rope.mass() / line.axialStiffness()));
    step = Math.min(step, COURANT * rope.mass() * element * element / Math.max(1, rope.damping()));
    if (rope.dynamicStiffness() > line.axialStiffness()) {
      deck.dropped("the dynamic stiffness of ropes, which understates their tension in waves");
    }
    double drag = density / 2 * diameter;
    return Text.cells(
        "type" + part.number(),
        diameter,
        rope.mass(),
        line.axialStiffness(),
        rope.damping(),
        0,
        rope.across().drag() / drag,
        rope.across().addedMass() / displaced,
        rope.along().drag() / drag / Math.PI,
        rope.along().addedMass() / displaced);
  }

  /** Free points start where they balance, with the floater where it starts. */
  private List<Object[]> points() {
    Pose pose =
        Pose.of(
            deck.start("PtfmSurge"),
            deck.start("PtfmSway"),
            deck.start("PtfmHeave"),
            Math.toRadians(deck.start("PtfmRoll")),
            Math.toRadians(deck.start("PtfmPitch")),
            Math.toRadians(deck.start("PtfmYaw")));
    var network = numbers.model.network();
    MooringSolution settled = network.solve(pose);
    List<Object[]> rows = new ArrayList<>();
    numbers.points.forEach(
        (name, number) -> {
          Node node =
              network.nodes().stream()
                  .filter(one -> one.name().equals(name))
                  .findFirst()
                  .orElseThrow();
          Vec3 at = node instanceof Node.Free ? settled.position(name) : node.position();
          String kind =
              node instanceof Node.Free
                  ? "Free"
                  : node instanceof Node.OnBody ? "Coupled" : "Fixed";
          rows.add(Text.cells(number, kind, at.x(), at.y(), at.z(), lump(node)));
        });
    return rows;
  }

  private double[] lump(Node node) {
    Lump lump = rig.lumps().get(node.name());
    if (lump == null || !(node instanceof Node.Free free)) {
      return new double[4];
    }
    double displaced = lump.buoyancy() / deck.unit.site().gravity();
    double mass = Math.max(0, displaced + free.netWeight() / deck.unit.site().gravity());
    return new double[] {
      mass,
      displaced / density,
      2 * lump.drag() / density,
      displaced > 0 ? Math.max(0, lump.mass() - mass) / displaced : 0
    };
  }
}
