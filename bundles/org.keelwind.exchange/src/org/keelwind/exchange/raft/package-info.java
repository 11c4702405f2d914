/** Design files of RAFT. */
@NullMarked
package org.keelwind.exchange.raft;

import org.jspecify.annotations.NullMarked;
