/** The collision risk of Annex S, the waiver of 15.5 and service-boat impact. */
@NullMarked
package org.keelwind.collision;

import org.jspecify.annotations.NullMarked;
