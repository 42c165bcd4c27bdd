/** From case files and assignments to checked, typed settings. */
@NullMarked
package dev.riesz.internal.settings;

import org.jspecify.annotations.NullMarked;
