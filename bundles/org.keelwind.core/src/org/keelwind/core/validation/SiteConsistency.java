package org.keelwind.core.validation;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.model.DesignValues;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.SeaStates;
import org.keelwind.model.Site;

/** Water levels (6.3.3.4), design values, sea states and records. */
record SiteConsistency(Objections objections) implements Consistency {
  private static final List<EAttribute> GROW_WITH_RETURN_PERIOD =
      List.of(
          Literals.DESIGN_VALUES__WIND_SPEED,
          Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT,
          Literals.DESIGN_VALUES__WAVE_HEIGHT,
          Literals.DESIGN_VALUES__CURRENT_SPEED);

  @Override
  public void check(EObject object) {
    if (object instanceof Site site) {
      objections.requireOrder(
          site,
          Literals.SITE__LOWEST_STILL_WATER,
          Literals.SITE__LOWEST_TIDE,
          Literals.SITE__HIGHEST_TIDE,
          Literals.SITE__HIGHEST_STILL_WATER);
      objections.requireOrder(
          site, Literals.SITE__MIN_AIR_TEMPERATURE, Literals.SITE__MAX_AIR_TEMPERATURE);
      objections.requireOrder(
          site, Literals.SITE__MIN_WATER_TEMPERATURE, Literals.SITE__MAX_WATER_TEMPERATURE);
      checkReturnPeriods(site);
      checkCyclones(site);
      objections.requireTogether(site, Literals.SITE__LATITUDE, Literals.SITE__LONGITUDE);
    } else if (object instanceof MetoceanRecord) {
      objections.requireTogether(
          object, Literals.METOCEAN_RECORD__LATITUDE, Literals.METOCEAN_RECORD__LONGITUDE);
    } else if (object instanceof SeaStates) {
      objections.requireTable(
          object,
          Literals.SEA_STATES__WIND_SPEEDS,
          Literals.SEA_STATES__NORMAL_WAVE_HEIGHTS,
          Literals.SEA_STATES__NORMAL_PEAK_PERIODS,
          Literals.SEA_STATES__SEVERE_WAVE_HEIGHTS,
          Literals.SEA_STATES__HEIGHT_SPREADS,
          Literals.SEA_STATES__PERIOD_SPREADS,
          Literals.SEA_STATES__CORRELATIONS,
          Literals.SEA_STATES__MISALIGNMENTS);
    } else if (object instanceof DesignValues) {
      objections.requireOrder(
          object, Literals.DESIGN_VALUES__MIN_PEAK_PERIOD, Literals.DESIGN_VALUES__MAX_PEAK_PERIOD);
      objections.requireOrder(
          object, Literals.DESIGN_VALUES__MIN_WAVE_PERIOD, Literals.DESIGN_VALUES__MAX_WAVE_PERIOD);
      objections.requireOrder(
          object,
          Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT,
          Literals.DESIGN_VALUES__WAVE_HEIGHT);
    }
  }

  private void checkCyclones(Site site) {
    if (Boolean.FALSE.equals(site.getTropicalCyclones()) && site.getCycloneWindSpeed() != null) {
      objections.add(site, "the site has a cyclone wind speed but states that it has no cyclones");
    }
  }

  private void checkReturnPeriods(Site site) {
    List<DesignValues> byPeriod =
        site.getExtremes().stream()
            .filter(values -> values.getReturnPeriod() != ReturnPeriod.UNSPECIFIED)
            .sorted(Comparator.comparing(DesignValues::getReturnPeriod))
            .toList();
    for (int i = 1; i < byPeriod.size(); i++) {
      if (byPeriod.get(i).getReturnPeriod() == byPeriod.get(i - 1).getReturnPeriod()) {
        objections.add(byPeriod.get(i), "the site has two sets of values for this return period");
      }
    }
    GROW_WITH_RETURN_PERIOD.forEach(attribute -> objections.requireOrder(byPeriod, attribute));
  }
}
