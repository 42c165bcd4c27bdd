/** The container of a model file: sections, checksums and atomic writes. */
@NullMarked
package dev.riesz.internal.storage;

import org.jspecify.annotations.NullMarked;
