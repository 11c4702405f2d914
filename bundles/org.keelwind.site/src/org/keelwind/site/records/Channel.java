package org.keelwind.site.records;

import java.util.DoubleSummaryStatistics;
import org.keelwind.physics.statistics.TimeSeries;

/**
 * One quantity of a record.
 *
 * @param series SI, with directions in radians and "coming from"
 * @param samples the valid values as they stand in the rows, repeated times included
 */
public record Channel(String column, TimeSeries series, DoubleSummaryStatistics samples) {}
