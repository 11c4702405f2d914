package org.keelwind.collision.traffic;

import java.util.List;
import org.keelwind.physics.collision.Passages;
import org.keelwind.physics.collision.SitePlane;

/**
 * What a traffic file says of a layout.
 *
 * @param vessels distinct ships in the file, near or not
 * @param located those of them with a valid position and time
 * @param coveredDays by the times of the reports; 0 if they have none
 * @param passages for each unit, in order
 * @param doubts sentences on why the passages may understate the risk
 * @param tracks a sample of the ships' ways, for drawing; none from a list of passages
 */
public record Survey(
    int vessels,
    int located,
    double coveredDays,
    List<Passages> passages,
    List<String> doubts,
    List<String> notes,
    List<List<SitePlane.Place>> tracks) {}
