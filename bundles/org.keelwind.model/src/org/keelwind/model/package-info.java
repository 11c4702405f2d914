/** The design model. Values are SI with angles in radians; an unknown value is null. */
@NullMarked
package org.keelwind.model;

import org.jspecify.annotations.NullMarked;
