/** How the model is read and written. Not API. */
@NullMarked
package org.keelwind.model.internal;

import org.jspecify.annotations.NullMarked;
