/** Drawings to scale as SVG. They need no display and no font. */
@NullMarked
package org.keelwind.report.drawing;

import org.jspecify.annotations.NullMarked;
