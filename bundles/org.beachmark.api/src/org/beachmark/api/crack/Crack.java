package org.beachmark.api.crack;

/**
 * The size of a crack.
 *
 * @param depth a, in mm; the only size of a crack with one tip
 * @param halfLength c, in mm; zero for a crack with one tip
 */
public record Crack(double depth, double halfLength) {}
