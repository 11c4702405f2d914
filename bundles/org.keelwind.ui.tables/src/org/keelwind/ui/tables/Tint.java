package org.keelwind.ui.tables;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.eclipse.swt.graphics.Color;
import org.keelwind.api.Figures;

/** The colour behind a cell, by what its number means. */
public record Tint(Kind kind, double value) {
  public static final Tint NONE = new Tint(Kind.HEAT, Double.NaN);
  private static final Color HEAT = new Color(0xE0, 0x5A, 0x10);
  private static final Color GOOD = new Color(0x2E, 0x9E, 0x57);
  private static final Color NEAR = new Color(0xF2, 0xB6, 0x32);
  private static final Color OVER = new Color(0xD9, 0x3A, 0x36);
  private static final double NEAR_FROM = 0.9;

  /** How the value is shown. */
  public enum Kind {
    /** From 0 to 1, ever stronger. */
    HEAT,
    /** Demand over capacity: green, amber from 0.9, red above 1. */
    UTILISATION,
    /** A utilisation, as a bar that fills the cell at 1. */
    BAR
  }

  /** Three decimals, rounded up, so that a utilisation above 1 never reads as 1. */
  public static String utilisation(double utilisation) {
    return Math.abs(utilisation) >= 1000
        ? Figures.show(utilisation)
        : BigDecimal.valueOf(utilisation).setScale(3, RoundingMode.CEILING).toPlainString();
  }

  /** The share of the cell's width that is coloured. */
  double width() {
    return kind == Kind.BAR ? share() : 1;
  }

  private double share() {
    return Double.isNaN(value) ? 0 : Math.max(0, Math.min(1, value));
  }

  Color over(Color paper) {
    if (Double.isNaN(value)) {
      return paper;
    }
    if (kind == Kind.HEAT) {
      return CellPainter.mix(paper, HEAT, 0.7 * share());
    }
    if (value >= NEAR_FROM) {
      return CellPainter.mix(paper, value > 1 ? OVER : NEAR, 0.55);
    }
    return CellPainter.mix(paper, GOOD, kind == Kind.BAR ? 0.4 : 0.08 + 0.55 * share());
  }
}
