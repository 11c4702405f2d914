/**
 * Time series in files: CSV, and OpenFAST's text and binary output. Values keep the units of their
 * channels, and the time, in s, is no channel.
 */
@NullMarked
package org.keelwind.core.series;

import org.jspecify.annotations.NullMarked;
