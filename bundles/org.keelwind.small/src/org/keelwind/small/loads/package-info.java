/** The simplified load model, 7.4. */
@NullMarked
package org.keelwind.small.loads;

import org.jspecify.annotations.NullMarked;
