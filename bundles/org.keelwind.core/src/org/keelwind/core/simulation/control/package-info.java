/** Maps a model's controller and a scenario to the control of a simulation. */
@NullMarked
package org.keelwind.core.simulation.control;

import org.jspecify.annotations.NullMarked;
