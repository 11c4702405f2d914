package org.keelwind.physics.frequency;

import java.util.List;
import org.keelwind.physics.hydro.DragElement;
import org.keelwind.physics.hydro.Excitation;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.waves.Flow;

/** How waves and a current load a hull. */
public record WaveLoading(
    Water water, Excitation excitation, List<DragElement> drag, Flow current) {}
