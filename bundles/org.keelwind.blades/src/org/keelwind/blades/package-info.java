/** What the analyses of blade design share. The bundle uses the public API alone. */
@NullMarked
package org.keelwind.blades;

import org.jspecify.annotations.NullMarked;
