package org.keelwind.api;

import java.util.Arrays;
import java.util.List;

/** A column of numbers to look for in a data file, for {@link AnalysisContext#read}. */
public final class DataField {
  /** The time of each row, however it is spelled, in seconds since 1970 in UTC. */
  public static final DataField TIME = of("time", "s");

  private final String id;
  private final String usualUnit;
  private final List<String> names;
  private final List<Double> missingCodes;
  private final boolean required;

  private DataField(
      String id, String usualUnit, List<String> names, List<Double> missing, boolean required) {
    this.id = id;
    this.usualUnit = usualUnit;
    this.names = names;
    this.missingCodes = missing;
    this.required = required;
  }

  /**
   * A column that must be there.
   *
   * @param id its name among the {@code columns} of a link
   * @param usualUnit applies where the file states none: a unit of length, speed, mass, time,
   *     angle, pressure or power. If it is empty, numbers are taken as they stand.
   * @param names patterns for the column's name, best first. They see it in lower case, without
   *     unit, blanks or punctuation: "Wind speed_10m (m/s)" is {@code windspeed10m}.
   */
  public static DataField of(String id, String usualUnit, String... names) {
    return new DataField(id, usualUnit, List.of(names), List.of(), true);
  }

  /** The same field, which a file may lack. */
  public DataField optional() {
    return new DataField(id, usualUnit, names, missingCodes, false);
  }

  /** The same field, where these numbers, as they stand in the file, mean "not measured". */
  public DataField missing(double... codes) {
    return new DataField(id, usualUnit, names, Arrays.stream(codes).boxed().toList(), required);
  }

  public String id() {
    return id;
  }

  public String usualUnit() {
    return usualUnit;
  }

  public List<String> names() {
    return names;
  }

  public List<Double> missingCodes() {
    return missingCodes;
  }

  public boolean isRequired() {
    return required;
  }
}
