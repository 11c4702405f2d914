/** The blade as a beam of thin-walled sections: stiffness, mass, strength and twist under load. */
@NullMarked
package org.keelwind.blades.structure;

import org.jspecify.annotations.NullMarked;
