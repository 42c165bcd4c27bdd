/** What every extension point shares: settings, parameters, errors and long-running work. */
@NullMarked
package dev.riesz.api;

import org.jspecify.annotations.NullMarked;
