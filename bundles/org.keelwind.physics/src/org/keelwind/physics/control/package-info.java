/**
 * A turbine's control, actuators, supervision and protection. Values are in SI units and radians;
 * speeds and torques are as on the rotor's shaft. Settings are immutable and serve many runs.
 */
@NullMarked
package org.keelwind.physics.control;

import org.jspecify.annotations.NullMarked;
