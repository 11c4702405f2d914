/** The model as physics. Whatever is unset or out of range ends in a NotAssessedException. */
@NullMarked
package org.keelwind.core.design;

import org.jspecify.annotations.NullMarked;
