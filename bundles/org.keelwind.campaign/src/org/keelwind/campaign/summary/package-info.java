/**
 * What is kept of a run. It depends on no strength and no criterion, so that changing one reruns
 * nothing.
 */
@NullMarked
package org.keelwind.campaign.summary;

import org.jspecify.annotations.NullMarked;
