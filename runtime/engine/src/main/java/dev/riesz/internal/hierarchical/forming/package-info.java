/** The online stage: from μ to H, with every answer of a plugin checked. */
@NullMarked
package dev.riesz.internal.hierarchical.forming;

import org.jspecify.annotations.NullMarked;
