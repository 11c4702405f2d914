/**
 * Floater, tower, shaft and blades as one multibody system, by Kane's equations. The floater turns
 * through any angle; tower and blades bend in a few modes, with the shortening that gives
 * centrifugal stiffening and the softening by weight.
 */
@NullMarked
package org.keelwind.physics.structure;

import org.jspecify.annotations.NullMarked;
