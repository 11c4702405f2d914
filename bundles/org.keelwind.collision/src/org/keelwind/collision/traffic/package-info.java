/** Reads AIS and passage lists, and turns them into passages at each unit. */
@NullMarked
package org.keelwind.collision.traffic;

import org.jspecify.annotations.NullMarked;
