/** Orders the rows and columns of a matrix so that neighbours stand together. */
@NullMarked
package dev.riesz.linalg.internal.cluster;

import org.jspecify.annotations.NullMarked;
