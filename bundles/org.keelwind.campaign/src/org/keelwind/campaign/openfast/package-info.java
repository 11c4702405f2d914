/** Planned runs as OpenFAST decks, and verdicts on their output. */
@NullMarked
package org.keelwind.campaign.openfast;

import org.jspecify.annotations.NullMarked;
