/** The offline stage: training, and the parts of a model that are saved. */
@NullMarked
package dev.riesz.internal.offline;

import org.jspecify.annotations.NullMarked;
