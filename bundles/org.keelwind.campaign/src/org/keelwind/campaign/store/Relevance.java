package org.keelwind.campaign.store;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.model.Compartment;
import org.keelwind.model.KeelwindPackage.Literals;

/**
 * Which parts of the model can change a run's result. Everything can, unless it is listed here, so
 * a feature that is new to the model reruns too much and never too little. {@code DependenciesTest}
 * holds the lists against the simulator.
 */
record Relevance(boolean produces, boolean grown, boolean floods, boolean sloping) {
  private static final Set<EStructuralFeature> NEVER = new HashSet<>();
  private static final Set<EStructuralFeature> IN_PRODUCTION = new HashSet<>();
  private static final Set<EStructuralFeature> WITH_GROWTH = new HashSet<>();
  private static final Set<EStructuralFeature> WITH_FLOODING = new HashSet<>();
  private static final Set<EStructuralFeature> ON_A_SLOPE = new HashSet<>();

  static {
    list(NEVER, Literals.ELEMENT, "name description");
    list(NEVER, Literals.UNIT, "cable");
    list(NEVER, Literals.FLOATER, "conditions collision");
    list(NEVER, Literals.FLOATER, "concrete sectionResults");
    list(NEVER, Literals.TOWER, "yieldStrength corrosionAllowance flangeSpacing");
    list(NEVER, Literals.TOWER, "weldClass stressConcentration");
    list(NEVER, Literals.TOWER_STATION, "weldClass stressConcentration");
    list(NEVER, Literals.LINE_TYPE, "fatigueSlope fatigueIntercept");
    list(NEVER, Literals.DESIGN_BASIS, "strengthMethod evidence");
    list(NEVER, Literals.ANCHOR, "type horizontalCapacity upliftCapacity maxPullAngle");
    list(
        NEVER,
        Literals.LINE_TYPE,
        "grade corrosionAllowance breakingStrength allowableTension minBendRadius");
    // The weather reaches a run through its scenario.
    list(
        NEVER,
        Literals.TURBINE,
        """
        windClass turbulenceCategory tropical referenceWindSpeed annualMeanWindSpeed
        referenceTurbulence""");
    list(
        NEVER,
        Literals.SITE,
        """
        latitude longitude highestStillWater highestTide lowestTide lowestStillWater windHeight
        meanWindSpeed weibullShape turbulence flowInclination shearExponent extremeShearExponent
        tidalCurrent minAirTemperature maxAirTemperature minWaterTemperature maxWaterTemperature
        extremes openSea swell tropicalCyclones bestTracks cycloneWindSpeed cycloneWindVariation
        windVariation seaStates tsunami soilSurvey records derivations traffic windRose
        designMisalignment""");
    // Of the overrides, those of RunKeys.CRITERIA count.
    list(
        NEVER,
        Literals.DESIGN_BASIS,
        """
        designLife consequenceClass maxOperatingTilt maxParkedTilt maxMeanOperatingTilt
        maxOperatingAcceleration maxParkedAcceleration maxOffset minDraught maxDraught
        minOperatingMass maxOperatingMass corrosionAllowance maxScour gridVoltage gridFrequency
        gridLossesPerYear longestGridLoss transportWindSpeed transportWaveHeight
        maintenanceWindSpeed serviceVesselDisplacement statements overrides mooringRules
        dynamicTensionShare redundancyClaimed maxDamagedOffset damagedReturnPeriod yawBackupTime
        serviceBoat damageWaiver maxOperatingWaveHeight voltageDipTime maintenanceWaveHeight
        maintenanceDaysPerYear daysBeforeGrid cycloneGridLossPeriod""");
    list(
        IN_PRODUCTION,
        Literals.CONTROLLER,
        """
        tipSpeedRatio torqueConstant minPitchWindSpeeds minPitches gainPitches proportionalGains
        integralGains floatingFeedbackGain speedFilterFrequency speedFilterDamping
        torqueProportionalGain torqueIntegralGain floatingLowPassFrequency floatingHighPassFrequency
        floatingLowPassDamping floatingSpeedGain peakThrustShare pitchLoopFrequency pitchLoopDamping
        torqueLoopFrequency torqueLoopDamping smootherPitchGain smootherPowerGain smootherFrequency
        speedNotchFrequencies speedNotchDepths speedNotchWidths floatingNotchFrequencies
        floatingNotchDepths floatingNotchWidths tripDelay tripRotorSpeed tripAcceleration
        tripPitchDeviation tripYawError yawErrorTime tripTilt tripOffset""");
    list(WITH_GROWTH, Literals.SITE, "marineGrowthThickness marineGrowthDensity marineGrowthDepth");
    list(WITH_FLOODING, Literals.COMPARTMENT, "permeability exposed breachArea");
    list(ON_A_SLOPE, Literals.UNIT, "x y orientation");
    list(ON_A_SLOPE, Literals.SITE, "seabedDeepensTowards");
  }

  private static void list(Set<EStructuralFeature> set, EClass type, String names) {
    for (String name : names.split("\\s+")) {
      set.add(Objects.requireNonNull(type.getEStructuralFeature(name), name));
    }
  }

  static Relevance of(UnitModel design, Scenario scenario) {
    Double slope = design.site().site().getSeabedSlope();
    return new Relevance(
        scenario.operation().state() == Operation.State.PRODUCING
            || scenario.events().stream()
                .anyMatch(e -> e instanceof Event.OfTurbine t && t.kind() == Event.Kind.START),
        scenario.fouling() != Fouling.CLEAN,
        scenario.events().stream().anyMatch(Event.Flooding.class::isInstance),
        slope != null && slope != 0);
  }

  boolean counts(EObject owner, EStructuralFeature feature) {
    if (feature == Literals.ELEMENT__ID) {
      return floods && owner instanceof Compartment; // by which a scenario names it
    }
    return !NEVER.contains(feature)
        && (produces || !IN_PRODUCTION.contains(feature))
        && (grown || !WITH_GROWTH.contains(feature))
        && (floods || !WITH_FLOODING.contains(feature))
        && (sloping || !ON_A_SLOPE.contains(feature));
  }
}
