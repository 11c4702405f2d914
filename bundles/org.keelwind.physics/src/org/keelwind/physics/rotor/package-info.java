/** Steady loads on a rotor by blade-element momentum, and its operating schedule. */
@NullMarked
package org.keelwind.physics.rotor;

import org.jspecify.annotations.NullMarked;
