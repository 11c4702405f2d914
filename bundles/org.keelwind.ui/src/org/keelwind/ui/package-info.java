/** What every part of the workbench shares: services, strings and icons. */
@NullMarked
package org.keelwind.ui;

import org.jspecify.annotations.NullMarked;
