/** What GEF 3.2 needs of JFace and JFace no longer has. Only GEF sees it. */
@NullMarked
package org.eclipse.jface.util;

import org.jspecify.annotations.NullMarked;
