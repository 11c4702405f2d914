package org.keelwind.campaign.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.SeaStates;
import org.keelwind.model.Series;
import org.keelwind.physics.sea.DesignWave;

/** The sea states of a design's site, at winds in m/s at the hub. */
record Seas(Setting setting) {
  /** The waves in 3 hours that (10) stands on, for which Rayleigh gives 1.86 Hs. */
  private static final double WAVES = 1000;

  /** N.3.2: with this on Hs, one hour has the highest wave of three. */
  static final double ONE_HOUR = Math.sqrt(Math.log(WAVES) / Math.log(WAVES / 3));

  /** The three-point Gauss rule, which keeps a normal distribution's moments up to the fifth. */
  private static final List<Point> GAUSS =
      List.of(
          new Point(-Math.sqrt(3), 1.0 / 6),
          new Point(0, 2.0 / 3),
          new Point(Math.sqrt(3), 1.0 / 6));

  private static final double ABEAM = 90;
  private static final double MOST_ABEAM = 0.4;

  /** A value with its share. */
  record Point(double value, double share) {}

  /** A sea state with its share of the time at its wind speed. */
  record Lump(String name, double height, double period, double share) {}

  private SeaStates table() {
    return Inputs.required(setting.site(), Literals.SITE__SEA_STATES, SeaStates.class);
  }

  private double[] column(EAttribute attribute) {
    double[] speeds =
        Inputs.required(table(), Literals.SEA_STATES__WIND_SPEEDS, Series.class).toArray();
    double[] values = Inputs.required(table(), attribute, Series.class).toArray();
    if (values.length != speeds.length
        || speeds.length == 0
        || IntStream.range(1, speeds.length).anyMatch(i -> speeds[i] <= speeds[i - 1])) {
      throw new NotAssessedException(
          table(), "needs rising wind speeds, and as many " + Elements.words(attribute));
    }
    return values;
  }

  /** The table's speeds at the hub. They must reach to within a class of cut-out. */
  private double[] speeds() {
    var winds = new Winds(setting);
    double factor = winds.toHub(setting.unit().site().normalShear());
    double[] speeds =
        Arrays.stream(column(Literals.SEA_STATES__WIND_SPEEDS))
            .map(speed -> factor * speed)
            .toArray();
    if (speeds[speeds.length - 1] < winds.cutOut() - 1) {
      throw new NotAssessedException(table(), "ends below the cut-out wind speed");
    }
    return speeds;
  }

  /** Linear between the rows, and held beyond them. */
  private double at(EAttribute attribute, double speed) {
    double[] speeds = speeds();
    double[] values = column(attribute);
    for (int i = 1; i < speeds.length; i++) {
      if (speed <= speeds[i]) {
        double part = Math.max(0, (speed - speeds[i - 1]) / (speeds[i] - speeds[i - 1]));
        return values[i - 1] + part * (values[i] - values[i - 1]);
      }
    }
    return values[values.length - 1];
  }

  /** Beyond the last row, a value goes on in a straight line towards that of the 50-year storm. */
  private double growing(EAttribute attribute, EAttribute ofStorm, double speed) {
    double[] speeds = speeds();
    double last = speeds[speeds.length - 1];
    double value = at(attribute, speed);
    if (speed <= last) {
      return value;
    }
    setting.note(
        "Above the site's table of sea states, the sea grows in a straight line to that of 50 years.");
    double storm = Inputs.number(setting.unit().site().extremes(ReturnPeriod.YEARS50), ofStorm);
    double reach = Math.max(speed, new Winds(setting).extreme(ReturnPeriod.YEARS50));
    return value + Math.max(0, storm - value) * (speed - last) / (reach - last);
  }

  double normalHeight(double speed) {
    return growing(
        Literals.SEA_STATES__NORMAL_WAVE_HEIGHTS,
        Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT,
        speed);
  }

  double normalPeriod(double speed) {
    double period =
        growing(
            Literals.SEA_STATES__NORMAL_PEAK_PERIODS,
            Literals.DESIGN_VALUES__MIN_PEAK_PERIOD,
            speed);
    if (period <= 0) {
      throw new NotAssessedException(table(), "has a peak period of 0");
    }
    return period;
  }

  /** The expected period with a short and a long one, from the site's scatter or else from (11). */
  List<Double> normalPeriods(double speed) {
    double expected = normalPeriod(speed);
    List<Double> others = List.of();
    if (!setting.isReduced() && table().getPeriodSpreads() != null) {
      double factor = Math.exp(Math.sqrt(3) * at(Literals.SEA_STATES__PERIOD_SPREADS, speed));
      others = List.of(expected / factor, expected * factor);
    } else if (!setting.isReduced()) {
      others = periods(normalHeight(speed));
    }
    return Stream.concat(Stream.of(expected), others.stream())
        .map(Winds::rounded)
        .distinct()
        .sorted()
        .toList();
  }

  /** Without a column for it, the 50-year Hs (6.3.3.2.3). */
  double severeHeight(double speed) {
    if (table().getSevereWaveHeights() == null) {
      setting.note(
          "The site has no severe sea states, so the 50-year Hs stands for them (6.3.3.2.3).");
      return Inputs.number(
          setting.unit().site().extremes(ReturnPeriod.YEARS50),
          Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT);
    }
    return Math.max(
        normalHeight(speed),
        growing(
            Literals.SEA_STATES__SEVERE_WAVE_HEIGHTS,
            Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT,
            speed));
  }

  /** The ends of the range of (11), or of (R.1) where there is swell. */
  List<Double> periods(double height) {
    double gravity = setting.unit().site().gravity();
    boolean swell = Inputs.required(setting.site(), Literals.SITE__SWELL, Boolean.class);
    return List.of(
        DesignWave.shortestPeriod(height, gravity),
        (swell ? DesignWave.Sea.SWELL : DesignWave.Sea.WIND_SEA).longestPeriod(height, gravity));
  }

  /**
   * Nine seas for a joint log-normal Hs and Tp; in the reduced preset one, with the mean cube of
   * Hs.
   */
  List<Lump> joint(double speed) {
    double height = normalHeight(speed);
    double period = normalPeriod(speed);
    double a = at(Literals.SEA_STATES__HEIGHT_SPREADS, speed);
    if (setting.isReduced()) {
      return List.of(new Lump("lumped", height * Math.exp(a * a), period, 1));
    }
    double b = at(Literals.SEA_STATES__PERIOD_SPREADS, speed);
    double tie = at(Literals.SEA_STATES__CORRELATIONS, speed);
    List<Lump> lumps = new ArrayList<>();
    for (Point u : GAUSS) {
      for (Point w : GAUSS) {
        double z = tie * u.value() + Math.sqrt(1 - tie * tie) * w.value();
        lumps.add(
            new Lump(
                "sea" + (lumps.size() + 1),
                height * Math.exp(a * u.value() - a * a / 2),
                period * Math.exp(b * z - b * b / 2),
                u.share() * w.share()));
      }
    }
    return lumps;
  }

  /** Aligned, and to each side by an angle in degrees that keeps the mean square, at most abeam. */
  List<Point> misalignments(double speed) {
    double spread =
        setting.isReduced() ? 0 : Math.toDegrees(at(Literals.SEA_STATES__MISALIGNMENTS, speed));
    double angle = Math.min(ABEAM, Math.rint(Math.sqrt(3) * spread));
    if (angle == 0) {
      return List.of(new Point(0, 1));
    }
    double share = Math.min(MOST_ABEAM, spread * spread / (2 * angle * angle));
    return List.of(new Point(-angle, share), new Point(0, 1 - 2 * share), new Point(angle, share));
  }
}
