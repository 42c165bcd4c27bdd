/** Wording for messages, so that a plugin's errors read like the runtime's own. */
@NullMarked
package dev.riesz.api.text;

import org.jspecify.annotations.NullMarked;
