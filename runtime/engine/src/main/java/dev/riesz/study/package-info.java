/** Many solves of one model, with their statistics. Start at {@link dev.riesz.study.Study}. */
@NullMarked
package dev.riesz.study;

import org.jspecify.annotations.NullMarked;
