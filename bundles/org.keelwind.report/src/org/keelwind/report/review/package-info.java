/** What a reviewer is shown of one revision: outcomes, input files and accepted findings. */
@NullMarked
package org.keelwind.report.review;

import org.jspecify.annotations.NullMarked;
