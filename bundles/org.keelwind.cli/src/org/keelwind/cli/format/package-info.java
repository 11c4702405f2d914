/** Results and checks as text, JSON, CSV, JUnit and SARIF. */
@NullMarked
package org.keelwind.cli.format;

import org.jspecify.annotations.NullMarked;
