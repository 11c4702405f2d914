/**
 * The limit states of 7.6, 14 and 15.4, from the summaries of runs. A {@code Limit} says what to
 * measure in a run and what that may reach; a {@code Survey} reads each run once for all limits.
 */
@NullMarked
package org.keelwind.campaign.verdicts;

import org.jspecify.annotations.NullMarked;
