package org.keelwind.campaign.plan;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of Table 2 and Table G.1. */
public enum Dlc {
  D1_1("production, extrapolated", Safety.EXTRAPOLATED),
  D1_2("production", Safety.FATIGUE),
  D1_3("production in extreme turbulence", Safety.NORMAL),
  D1_4("production in a coherent gust", Safety.NORMAL),
  D1_5("production in extreme shear", Safety.NORMAL),
  D1_6("production in a severe sea", Safety.NORMAL),
  D2_1("control fault or grid loss", Safety.NORMAL),
  D2_2("protection fault", Safety.ABNORMAL),
  D2_3("grid loss in a gust", Safety.ABNORMAL),
  D2_4("faults and grid loss", Safety.FATIGUE),
  D2_5("voltage dip", Safety.NORMAL),
  D2_6("severe sea without protection", Safety.ABNORMAL),
  D3_1("start", Safety.FATIGUE),
  D3_2("start in a gust", Safety.NORMAL),
  D3_3("start in a turning wind", Safety.NORMAL),
  D4_1("stop", Safety.FATIGUE),
  D4_2("stop in a gust", Safety.NORMAL),
  D4_3("stop at the sea-state limit", Safety.NORMAL),
  D5_1("emergency stop", Safety.NORMAL),
  D6_1("50-year storm", Safety.NORMAL),
  D6_2("50-year storm without grid", Safety.ABNORMAL),
  D6_3("1-year storm, large yaw error", Safety.NORMAL),
  D6_4("idling", Safety.FATIGUE),
  D6_5("500-year storm", Safety.ROBUSTNESS),
  D7_1("1-year storm with a fault", Safety.ABNORMAL),
  D7_2("idling with a fault", Safety.FATIGUE),
  D8_1("installation and maintenance", Safety.TRANSPORT),
  D8_2("1-year storm during work", Safety.ABNORMAL),
  D8_3("before the grid is connected", Safety.FATIGUE),
  D8_4("maintenance", Safety.FATIGUE),
  F1_1("production, a line breaks", Safety.ABNORMAL),
  F1_2("production, a line lost", Safety.ABNORMAL),
  F1_3("production, flooded", Safety.ABNORMAL),
  F2_1("storm, a line breaks", Safety.ABNORMAL),
  F2_2("storm, a line lost", Safety.ABNORMAL),
  F2_3("storm, flooded", Safety.ABNORMAL),
  G_1("500-year cyclone", Safety.ROBUSTNESS),
  G_2("cyclone without grid", Safety.ROBUSTNESS);

  /** How runs make a characteristic value (7.5.6.1). Of groups, the worst governs. */
  public enum Characteristic {
    /** The mean of the maxima of a group's runs. */
    MEAN_OF_MAXIMA,
    /** The mean of the higher half of those maxima. */
    MEAN_OF_UPPER_HALF,
    /** From all runs, weighted by their probabilities, to 50 years. */
    EXTRAPOLATED,
    /** Damage of each group's joined series, times its repeats, added up (7.6.3). */
    SUM_OF_DAMAGE
  }

  /** The state of lines and hull, which sets the factors of clause 14. */
  public enum Integrity {
    INTACT,
    LINE_BREAKING,
    LINE_LOST,
    FLOODED
  }

  /** The parts that a case is meant for. */
  public enum Scope {
    ALL,
    ROTOR_AND_NACELLE,
    SUPPORT_STRUCTURE
  }

  private final String title;
  private final Safety safety;

  Dlc(String title, Safety safety) {
    this.title = title;
    this.safety = safety;
  }

  /**
   * From a label, in any case and with or without "DLC".
   *
   * @throws IllegalArgumentException with what was expected
   */
  public static Dlc parse(String text) {
    String bare = text.strip().replaceFirst("(?i)^dlc ?", "");
    return Stream.of(values())
        .filter(dlc -> dlc.label().equalsIgnoreCase(bare))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "expected load cases among "
                        + Stream.of(values()).map(Dlc::label).collect(Collectors.joining(", "))));
  }

  /** As the standard has it: 6.1, F2.1, G.1. */
  public String label() {
    return name().replace("D", "").replace('_', '.');
  }

  public String title() {
    return title;
  }

  public Safety safety() {
    return safety;
  }

  /** The limit state: fatigue, or else ultimate. */
  public boolean isFatigue() {
    return safety == Safety.FATIGUE;
  }

  /** Whether its runs make one figure together, each for its share of the time. */
  public boolean sharesOutTheLife() {
    return isFatigue() || this == D1_1;
  }

  public Characteristic characteristic() {
    return switch (this) {
      case D1_1 -> Characteristic.EXTRAPOLATED;
      case D2_1, D2_2, D5_1 -> Characteristic.MEAN_OF_UPPER_HALF;
      default -> isFatigue() ? Characteristic.SUM_OF_DAMAGE : Characteristic.MEAN_OF_MAXIMA;
    };
  }

  public Integrity integrity() {
    return switch (this) {
      case F1_1, F2_1 -> Integrity.LINE_BREAKING;
      case F1_2, F2_2 -> Integrity.LINE_LOST;
      case F1_3, F2_3 -> Integrity.FLOODED;
      default -> Integrity.INTACT;
    };
  }

  public Scope scope() {
    return switch (this) {
      case D1_1 -> Scope.ROTOR_AND_NACELLE;
      case D6_5, G_1, G_2 -> Scope.SUPPORT_STRUCTURE;
      default -> Scope.ALL;
    };
  }
}
