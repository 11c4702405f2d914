package org.keelwind.api;

/** A named number or row of numbers, in SI units with angles in degrees. */
public final class Value {
  private final String key;
  private final double[] numbers;
  private final boolean array;
  private final String unit;

  private Value(String key, double[] numbers, boolean array, String unit) {
    this.key = key;
    this.numbers = numbers;
    this.array = array;
    this.unit = unit;
  }

  public static Value of(String key, double number, String unit) {
    return new Value(key, new double[] {number}, false, unit);
  }

  public static Value of(String key, double[] numbers, String unit) {
    return new Value(key, numbers.clone(), true, unit);
  }

  public String key() {
    return key;
  }

  /** Empty for a pure number. */
  public String unit() {
    return unit;
  }

  public boolean isArray() {
    return array;
  }

  /**
   * The one number.
   *
   * @throws IllegalStateException for a row of numbers
   */
  public double number() {
    if (array) {
      throw new IllegalStateException(key + " is a row of numbers");
    }
    return numbers[0];
  }

  public double[] numbers() {
    return numbers.clone();
  }
}
