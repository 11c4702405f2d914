/**
 * Expands Table 2 and Table G.1 into runs. A {@code Plan} has a {@code DesignPlan} for each set of
 * units that are alike, which has a {@code LoadCase} for every {@code Dlc}, made of {@code
 * PlannedRun}s. The line breaks are a second stage: see {@code LineBreaks}.
 */
@NullMarked
package org.keelwind.campaign.plan;

import org.jspecify.annotations.NullMarked;
