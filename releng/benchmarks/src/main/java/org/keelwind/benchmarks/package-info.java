/** JMH benchmarks for the speed targets; {@code ./build bench} runs them. */
@NullMarked
package org.keelwind.benchmarks;

import org.jspecify.annotations.NullMarked;
