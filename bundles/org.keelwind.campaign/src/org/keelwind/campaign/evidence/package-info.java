/** What rests on the user's own analyses: concrete sections, and clauses closed by documents. */
@NullMarked
package org.keelwind.campaign.evidence;

import org.jspecify.annotations.NullMarked;
