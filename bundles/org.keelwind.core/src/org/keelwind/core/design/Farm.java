package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;

/**
 * A project's layout as physics, shared by all analyses of a run.
 *
 * @param designs one for each set of units that are alike, so that a hundred cost as much as one
 */
public record Farm(Layout layout, SiteModel site, List<UnitModel> designs) implements Lasting {
  /** For analyses that answer for one unit. */
  public static final Option<String> UNIT =
      Option.text("unit", "ID", "The unit to analyse. Default: the first.");

  public static Farm of(AnalysisContext context) {
    return context.shared(Farm.class, context.project(), () -> build(context));
  }

  private static Farm build(AnalysisContext context) {
    Layout layout = Inputs.required(context.project(), Literals.PROJECT__LAYOUT, Layout.class);
    var site = new SiteModel(Inputs.required(layout, Literals.LAYOUT__SITE, Site.class));
    if (layout.getUnits().isEmpty()) {
      throw new NotAssessedException(layout, "has no units");
    }
    boolean level = Inputs.number(site.site(), Literals.SITE__SEABED_SLOPE, 0) == 0;
    Map<List<?>, List<Unit>> alike = new LinkedHashMap<>();
    for (Unit unit : layout.getUnits()) {
      List<?> key =
          Arrays.asList(
              unit.getTurbine(),
              unit.getFloater(),
              unit.getMooring(),
              unit.getCable(),
              level ? null : unit);
      alike.computeIfAbsent(key, absent -> new ArrayList<>()).add(unit);
    }
    return new Farm(
        layout,
        site,
        alike.values().stream().map(units -> new UnitModel(context, layout, site, units)).toList());
  }

  /** The design of the unit that {@link #UNIT} names. */
  public static UnitModel chosen(AnalysisContext context) {
    Farm farm = of(context);
    Optional<String> id = context.option(UNIT);
    return farm.designs().stream()
        .filter(
            design ->
                id.isEmpty()
                    || design.units().stream().anyMatch(unit -> id.get().equals(unit.getId())))
        .findFirst()
        .orElseThrow(() -> new UsageException("the layout has no unit '" + id.orElse("") + "'"));
  }
}
