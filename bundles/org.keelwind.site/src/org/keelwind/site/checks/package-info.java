/** The checks of clause 6 on a site, its data and its turbines. */
@NullMarked
package org.keelwind.site.checks;

import org.jspecify.annotations.NullMarked;
