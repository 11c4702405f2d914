package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Poses;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;

/** {@code run mooring}: the lines with the floater held at a pose, or at rest under a load. */
public final class MooringStatics implements Analysis {
  private static final Option<Double> DEPTH =
      Option.number("depth", "M", 0.001, 12000, "Water depth, in place of the file's.");
  private static final Option<Pose> OFFSET =
      Poses.option(
          "offset", "Holds the floater here: surge,sway,heave,roll,pitch,yaw in m and deg.");
  private static final Option<Integer> WITHOUT_LINE =
      Option.integer("without-line", 1, Integer.MAX_VALUE, "Leaves a line out, counted from 1.")
          .repeatable();
  private static final Option<double[]> LOAD =
      Option.numbers(
          "load",
          "FX,FY,FZ,MX,MY,MZ",
          "Finds the rest position under this load at the origin, in N and N m.");
  private static final Option<String> FREE =
      Option.choice(
          "free",
          List.of("all", "horizontal"),
          "With --load: all six freedoms, or surge, sway and yaw. Default: all if there is a floater.");

  @Override
  public List<Option<?>> options() {
    return List.of(DEPTH, OFFSET, WITHOUT_LINE, LOAD, FREE, Farm.UNIT);
  }

  @Override
  public Result run(AnalysisContext context) {
    UnitModel unit = Farm.chosen(context);
    MooringModel model =
        context.option(DEPTH).map(depth -> atDepth(unit, depth)).orElseGet(() -> unit.mooring(0));
    List<Line> lost =
        context.values(WITHOUT_LINE).stream().map(number -> line(model.mooring(), number)).toList();
    var network = model.without(lost);
    Pose pose = context.option(OFFSET).orElse(Pose.REST);
    Optional<double[]> load = context.option(LOAD);
    if (load.isPresent()) {
      pose = restUnder(load.get(), network.warmStarting(), pose, unit, context);
    }
    return new MooringReport(model, network.solve(pose)).result();
  }

  private static MooringModel atDepth(UnitModel unit, double depth) {
    Seabed drawn = unit.site().site().getWaterDepth() == null ? Seabed.level(depth) : unit.seabed();
    return new MooringModel(
        Inputs.required(unit.unit(), Literals.UNIT__MOORING, Mooring.class),
        unit.site(),
        new Seabed(depth, drawn.slopeX(), drawn.slopeY()),
        0);
  }

  private static Line line(Mooring mooring, int number) {
    if (number > mooring.getLines().size()) {
      throw new UsageException(
          "--without-line is %d; expected 1 to %d".formatted(number, mooring.getLines().size()));
    }
    return mooring.getLines().get(number - 1);
  }

  private static Pose restUnder(
      double[] load, BodyLoad lines, Pose start, UnitModel unit, AnalysisContext context) {
    var wrench =
        new Wrench(new Vec3(load[0], load[1], load[2]), new Vec3(load[3], load[4], load[5]));
    boolean floating =
        context.option(FREE).map("all"::equals).orElse(unit.unit().getFloater() != null);
    List<BodyLoad> loads = floating ? unit.floatingLoads(0) : new ArrayList<>();
    loads.add(lines);
    loads.add(pose -> new LoadState(wrench, Matrix6.ZERO));
    return Equilibrium.find(loads, floating ? Freedom.ALL : Freedom.HORIZONTAL, start).pose();
  }
}
