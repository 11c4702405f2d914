/** The design report, as one HTML file. */
@NullMarked
package org.keelwind.report.html;

import org.jspecify.annotations.NullMarked;
