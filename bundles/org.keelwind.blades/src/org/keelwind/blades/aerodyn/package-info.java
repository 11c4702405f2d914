/** Imports a rotor from AeroDyn and ElastoDyn files that are not part of a whole deck. */
@NullMarked
package org.keelwind.blades.aerodyn;

import org.jspecify.annotations.NullMarked;
