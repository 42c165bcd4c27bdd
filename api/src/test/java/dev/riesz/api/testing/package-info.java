/**
 * Contract tests for plugins. Extend the class for your extension point and return your plugin from
 * {@code plugin()}. They need JUnit Jupiter and AssertJ.
 */
@NullMarked
package dev.riesz.api.testing;

import org.jspecify.annotations.NullMarked;
