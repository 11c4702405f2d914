/** Quick fixes: changes that are worked out for a finding, tried on a copy and then offered. */
@NullMarked
package org.keelwind.ui.fix;

import org.jspecify.annotations.NullMarked;
