/** Runs analyses for the views in background jobs, and knows when their results are out of date. */
@NullMarked
package org.keelwind.ui.results.run;

import org.jspecify.annotations.NullMarked;
