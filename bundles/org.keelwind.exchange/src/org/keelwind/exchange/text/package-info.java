/** Words and numbers of foreign files, each with the place where it stands. */
@NullMarked
package org.keelwind.exchange.text;

import org.jspecify.annotations.NullMarked;
