/** What the command line shows beyond the public results. */
@NullMarked
package dev.riesz.internal.report;

import org.jspecify.annotations.NullMarked;
