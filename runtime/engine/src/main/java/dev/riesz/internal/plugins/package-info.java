/** Finds plugins on the class path and in folders of jars. */
@NullMarked
package dev.riesz.internal.plugins;

import org.jspecify.annotations.NullMarked;
