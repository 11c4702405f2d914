/** The mean drift force of an irregular sea on a floater. */
@NullMarked
package org.keelwind.physics.drift;

import org.jspecify.annotations.NullMarked;
