/** What a plug-in sees: analyses, their results and checks, importers and exporters. */
@NullMarked
package org.keelwind.api;

import org.jspecify.annotations.NullMarked;
