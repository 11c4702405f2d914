/** One run as input files for OpenFAST 4.1.2. */
@NullMarked
package org.keelwind.campaign.deck;

import org.jspecify.annotations.NullMarked;
