package org.keelwind.collision.traffic;

import java.util.List;
import org.keelwind.physics.collision.Passages;

/**
 * What a traffic file says of a layout.
 *
 * @param vessels distinct ships with a valid position, near or not
 * @param coveredDays by the times of the reports; 0 if they have none
 * @param passages for each unit, in order
 * @param rowsUsed the share of the rows that could be read
 */
public record Survey(
    int vessels,
    double coveredDays,
    List<Passages> passages,
    double rowsUsed,
    List<String> notes) {}
