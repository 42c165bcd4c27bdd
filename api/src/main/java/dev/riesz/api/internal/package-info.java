/** Helpers shared by Riesz's own modules. Not API: they may change in any release. */
@NullMarked
package dev.riesz.api.internal;

import org.jspecify.annotations.NullMarked;
