package org.keelwind.site.records;

import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;

/** The quantities of a metocean record: the names that files give them, and their valid ranges. */
public enum Variable {
  HS(
      "hs",
      Dimension.LENGTH,
      "m",
      30,
      "wvht|hs|hm0|hmo|swh|vhm0|hsig|hsign|(seasurface)?(wave)?significant(wave)?height"
          + "(?!(of)?(total|primary)?(wind|swell)).*|sigwaveheight|示性波高|有義波高|有效波高",
      "h13|vavh|wavehs|waveheight|波高|浪高"),
  TP(
      "tp",
      Dimension.DURATION,
      "s",
      50,
      "dpd|tp|pp1d|vtpk|tpeak|wavetp|(wave|spectral)?(peak|dominant)(wave)?period(tp)?|尖峰週期"),
  TZ(
      "tz",
      Dimension.DURATION,
      "s",
      50,
      "apd|tz|tm2|tm02|t02|vtm02|mp2|wavetz|(mean)?zero(up)?crossing(wave)?period|平均週期"),
  WAVE_DIRECTION(
      "waveDirection",
      Dimension.ANGLE,
      "deg",
      360,
      "mwd|thq|vmdr|mdir|dirm|(mean)?wavedir(ection)?|seasurfacewave(from|to)direction|波向",
      "pdir|dirp|dp|peak(wave)?direction"),
  WIND(
      "wind",
      Dimension.SPEED,
      "m/s",
      98,
      "(wspd|ws|ff|si|(mean)?wind(speed|spd)?|(平均)?風速)(at)?([\\d.]+m?)?|[\\d.]+m(etre)?windspeed"),
  WIND_DIRECTION(
      "windDirection",
      Dimension.ANGLE,
      "deg",
      360,
      "(wdir|wd|wind(from)?dir(ection)?|風向)(at)?([\\d.]+m?)?"),
  WIND_DEVIATION(
      "windDeviation",
      Dimension.SPEED,
      "m/s",
      20,
      "(wspd|ws|wind(speed)?)([\\d.]+m?)?(std|sd|stdev|stddev|sigma)([\\d.]+m?)?"),
  CURRENT("current", Dimension.SPEED, "m/s", 8, "(surface)?current(speed)?|cspd|seawaterspeed|流速"),
  CURRENT_DIRECTION(
      "currentDirection", Dimension.ANGLE, "deg", 360, "(surface)?currentdir(ection)?|cdir|流向"),
  WATER_LEVEL("waterLevel", Dimension.LENGTH, "m", 25, "waterlevel|sealevel|zos|ssh|潮位|水位", "tide");

  private final Field field;
  private final double highest;

  Variable(String key, Dimension dimension, String unit, double highest, String... names) {
    field = Field.of(key, dimension, unit, names);
    this.highest = highest;
  }

  /** Its name in options and results. */
  public String key() {
    return field.id();
  }

  public String unit() {
    return field.usualUnit();
  }

  public boolean isDirection() {
    return field.dimension() == Dimension.ANGLE;
  }

  Field field() {
    return field;
  }

  double highest() {
    return highest;
  }

  double lowest() {
    return this == WATER_LEVEL ? -highest : isDirection() ? -180 : 0;
  }
}
