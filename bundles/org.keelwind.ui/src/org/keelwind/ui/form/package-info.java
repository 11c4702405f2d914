/** Forms made from the Ecore annotations. */
@NullMarked
package org.keelwind.ui.form;

import org.jspecify.annotations.NullMarked;
