/** Where the launcher scripts enter the JVM. */
@NullMarked
package dev.riesz.cli.internal.launch;

import org.jspecify.annotations.NullMarked;
