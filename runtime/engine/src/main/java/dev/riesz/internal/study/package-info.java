/**
 * Large studies: points in, rows and field statistics out, in memory that does not grow with the
 * number of points. {@link dev.riesz.internal.study.StudyRun} ties the parts together.
 */
@NullMarked
package dev.riesz.internal.study;

import org.jspecify.annotations.NullMarked;
