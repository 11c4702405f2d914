/** Tables that sort, filter, copy and export, drawn by Nebula NatTable. */
@NullMarked
package org.keelwind.ui.tables;

import org.jspecify.annotations.NullMarked;
