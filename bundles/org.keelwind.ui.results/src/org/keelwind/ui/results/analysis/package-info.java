/** The view that runs and shows any analysis, whole or as a plug-in has laid it out. */
@NullMarked
package org.keelwind.ui.results.analysis;

import org.jspecify.annotations.NullMarked;
