package org.keelwind.campaign.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Fouling;
import org.keelwind.model.KeelwindPackage.Literals;

/** The conditions of a DLC: each step multiplies them by the values of one more parameter. */
final class Sweep {
  private final Setting setting;
  private List<Sketch> sketches = List.of(new Sketch());

  /** Of each sketch once it has its seeds, the name that it had before. */
  private final Map<Sketch, String> groups = new HashMap<>();

  /** One of several named alternatives. */
  record Variant(String name, Consumer<Sketch> change) {}

  Sweep(Setting setting) {
    this.setting = setting;
  }

  List<Sketch> sketches() {
    return sketches;
  }

  String groupOf(Sketch run) {
    return Objects.requireNonNull(groups.get(run));
  }

  Sweep each(Consumer<Sketch> change) {
    sketches.forEach(change);
    return this;
  }

  <T> Sweep over(List<T> values, BiConsumer<Sketch, T> change) {
    return overEach(sketch -> values, change);
  }

  <T> Sweep overEach(Function<Sketch, List<T>> values, BiConsumer<Sketch, T> change) {
    List<Sketch> more = new ArrayList<>();
    for (Sketch sketch : sketches) {
      for (T value : values.apply(sketch)) {
        Sketch copy = sketch.copy();
        change.accept(copy, value);
        more.add(copy);
      }
    }
    sketches = more;
    return this;
  }

  Sweep variants(List<Variant> variants) {
    return over(
        variants,
        (sketch, variant) -> {
          sketch.tag(variant.name());
          variant.change().accept(sketch);
        });
  }

  /** Also the conditions of another sweep of the same DLC. */
  Sweep and(Sweep other) {
    sketches = Stream.concat(sketches.stream(), other.sketches.stream()).toList();
    groups.putAll(other.groups);
    return this;
  }

  /** Wind headings, in radians. */
  Sweep headings(List<Double> headings) {
    return over(headings, Sweep::head);
  }

  private static void head(Sketch sketch, double heading) {
    sketch.heading = heading;
    sketch.tag("h", Math.toDegrees(heading));
  }

  /** The headings that stand for all in an ultimate case. */
  Sweep headings() {
    return headings(setting.pick(setting.directions().sector(), setting.directions().onLine()));
  }

  /** Every heading of the wind rose, with its share. */
  Sweep rose() {
    var one = List.of(new Directions.Share(setting.directions().onLine().get(0), 1));
    return over(
        setting.isReduced() ? one : Directions.rose(setting),
        (sketch, sector) -> {
          head(sketch, sector.heading());
          sketch.share *= sector.share();
        });
  }

  /** Of the waves from the wind, in degrees. */
  Sweep misalignments(List<Double> angles) {
    return over(angles, Sweep::misalign);
  }

  static void misalign(Sketch sketch, double degrees) {
    sketch.misalignment = Math.toRadians(degrees);
    sketch.tag("m", degrees);
  }

  /** MIS, over the site's range or else ±30°. */
  Sweep misaligned() {
    return misalignments(
        setting.pick(setting.misalignments(Setting.USUAL_MISALIGNMENT), List.of(0.0)));
  }

  /** In degrees. */
  Sweep yawErrors(List<Double> angles) {
    return over(
        angles,
        (sketch, angle) -> {
          sketch.yawError = Math.toRadians(angle);
          sketch.tag("y", angle);
        });
  }

  /** NWLR. */
  Sweep tides() {
    return levels(Literals.SITE__LOWEST_TIDE, Literals.SITE__HIGHEST_TIDE);
  }

  /** EWLR. */
  Sweep surges() {
    return levels(Literals.SITE__LOWEST_STILL_WATER, Literals.SITE__HIGHEST_STILL_WATER);
  }

  /** Low water slackens tendons, so they keep it even in the reduced preset. */
  private Sweep levels(EAttribute lowest, EAttribute highest) {
    double low = Inputs.number(setting.site(), lowest);
    double high = Inputs.number(setting.site(), highest);
    var up = new Variant("high", sketch -> sketch.level = high);
    boolean one = low == high || setting.isReduced() && !setting.unit().hasTendons();
    return variants(
        one ? List.of(up) : List.of(up, new Variant("low", sketch -> sketch.level = low)));
  }

  /** Clean as well as with marine growth. */
  Sweep foulings() {
    List<Fouling> all = setting.unit().foulings();
    return over(
        setting.pick(all, List.of(setting.endOfLife())),
        (sketch, fouling) -> {
          sketch.fouling = fouling;
          sketch.tag(fouling.name().toLowerCase(Locale.ROOT));
        });
  }

  /** The last step: each condition becomes a group of runs, which may differ by their index. */
  Sweep seeds(int count, ObjIntConsumer<Sketch> vary) {
    return over(
        IntStream.range(0, count).boxed().toList(),
        (sketch, index) -> {
          groups.put(sketch, sketch.name);
          sketch.tag("s" + (index + 1));
          sketch.share /= count;
          vary.accept(sketch, index);
        });
  }

  Sweep seeds(int count) {
    return seeds(count, (sketch, index) -> {});
  }

  /**
   * The seeds take turns at no yaw error and that of production to each side, and spread over the
   * rotor's azimuth.
   */
  Sweep wandering(int count) {
    double yaw = Math.toRadians(setting.value(PlanCriteria.YAW_ERROR, 0, 90));
    return seeds(
        count,
        (sketch, index) -> {
          sketch.yawError += yaw * ((index + 1) % 3 - 1);
          sketch.azimuth = 2 * Math.PI * index / count;
        });
  }
}
