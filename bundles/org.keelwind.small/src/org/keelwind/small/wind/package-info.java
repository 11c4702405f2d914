/** Classes and wind models, 6.2 and 6.3. */
@NullMarked
package org.keelwind.small.wind;

import org.jspecify.annotations.NullMarked;
