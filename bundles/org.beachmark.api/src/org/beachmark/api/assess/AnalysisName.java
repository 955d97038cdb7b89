package org.beachmark.api.assess;

/**
 * A parameter that names another analysis of the study, for {@link Execution#run}. The host checks
 * that it exists.
 *
 * @param name its key under {@code analyses}
 */
public record AnalysisName(String name) {}
