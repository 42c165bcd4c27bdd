/**
 * Files for people and for ParaView: pictures, pages, VTU and CSV. Start at {@link
 * dev.riesz.output.SolveReport}.
 */
@NullMarked
package dev.riesz.output;

import org.jspecify.annotations.NullMarked;
