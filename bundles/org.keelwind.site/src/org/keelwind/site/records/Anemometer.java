package org.keelwind.site.records;

import java.util.OptionalDouble;

/**
 * How a record's wind was taken.
 *
 * @param height in m; empty where nothing states it
 * @param averaging in s
 * @param shear the power-law exponent between two of the record's heights, if it has several
 */
public record Anemometer(OptionalDouble height, double averaging, OptionalDouble shear) {}
