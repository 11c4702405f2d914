/** OpenFAST decks, with their WAMIT files and ROSCO settings. */
@NullMarked
package org.keelwind.exchange.openfast;

import org.jspecify.annotations.NullMarked;
