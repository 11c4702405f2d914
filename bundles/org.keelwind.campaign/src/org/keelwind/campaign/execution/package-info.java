/** Makes a plan's runs, on this machine's cores or through Slurm, and tells how far they are. */
@NullMarked
package org.keelwind.campaign.execution;

import org.jspecify.annotations.NullMarked;
