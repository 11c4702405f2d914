/** The results of a campaign's runs on disk, each under a hash of all that it depends on. */
@NullMarked
package org.keelwind.campaign.store;

import org.jspecify.annotations.NullMarked;
