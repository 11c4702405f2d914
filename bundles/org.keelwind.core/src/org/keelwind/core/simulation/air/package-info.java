/** Builds the air of a simulated run from the model and the scenario, and reads wind files. */
@NullMarked
package org.keelwind.core.simulation.air;

import org.jspecify.annotations.NullMarked;
