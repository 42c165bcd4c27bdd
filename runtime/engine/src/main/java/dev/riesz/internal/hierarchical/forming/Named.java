package dev.riesz.internal.hierarchical.forming;

/**
 * A fitted plugin with the name that users know it by.
 *
 * @param <T> a predictor or a factoriser
 * @param name the plugin's name
 * @param fitted what fitting it gave
 */
public record Named<T>(String name, T fitted) {}
