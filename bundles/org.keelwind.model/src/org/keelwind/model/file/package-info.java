/** Opening and saving projects. */
@NullMarked
package org.keelwind.model.file;

import org.jspecify.annotations.NullMarked;
