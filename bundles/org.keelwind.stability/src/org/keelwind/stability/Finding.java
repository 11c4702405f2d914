package org.keelwind.stability;

import org.keelwind.api.Check;

/** A verdict on a design, to be given to each unit that is built to it. */
@FunctionalInterface
interface Finding {
  Check on(Check.Builder check);
}
