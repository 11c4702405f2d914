/** The manual's pages that are made from the model and the installed rules. */
@NullMarked
package org.keelwind.report.manual;

import org.jspecify.annotations.NullMarked;
