/** The formula language of case files. A formula computes a number and can do nothing else. */
@NullMarked
package dev.riesz.problems.internal.formula;

import org.jspecify.annotations.NullMarked;
