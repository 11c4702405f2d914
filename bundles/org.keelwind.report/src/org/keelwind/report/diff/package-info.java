/** What changed between two revisions of a project. */
@NullMarked
package org.keelwind.report.diff;

import org.jspecify.annotations.NullMarked;
