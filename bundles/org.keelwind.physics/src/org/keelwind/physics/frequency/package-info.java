/** Small motions of a floating body in the frequency domain: modes and response to a sea. */
@NullMarked
package org.keelwind.physics.frequency;

import org.jspecify.annotations.NullMarked;
