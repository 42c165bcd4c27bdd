/** The offline and online stages of H, the compressed optimal test functions. */
@NullMarked
package dev.riesz.internal.hierarchical;

import org.jspecify.annotations.NullMarked;
