package org.beachmark.api.load;

/**
 * One of the spectra that act together on a detail.
 *
 * @param spectrum its cycles; not itself a mix
 * @param share its share of all cycles
 * @since 1.2
 */
public record LoadCase(Spectrum spectrum, double share) {}
