package org.beachmark.laws.closure;

import org.beachmark.api.Param;

/** The constants of Newman's crack closure function, and of the threshold's dependence on R. */
public record Closure(
    @Param(
            label = "Long-crack threshold",
            symbol = "ΔK0",
            doc = "Threshold ΔK0 of a long crack at R = 0",
            unit = "N/mm^1.5",
            atLeast = 0,
            example = "278",
            quantity = "long-crack threshold")
        double longThreshold,
    @Param(
            label = "Threshold exponent",
            symbol = "cth",
            doc = "Exponent cth of the threshold for R from 0",
            atLeast = 0,
            orElse = "2")
        double cth,
    @Param(
            label = "The same for R below 0",
            doc = "Exponent cth of the threshold for R below 0",
            atLeast = 0,
            atMost = 0.5,
            orElse = "0.1")
        double cthNegative,
    @Param(
            label = "Constraint",
            symbol = "α",
            doc = "Constraint α: 1 in plane stress, 3 in plane strain",
            atLeast = 1,
            atMost = 3,
            orElse = "2")
        double constraint,
    @Param(
            label = "Stress over flow stress",
            doc = "Maximum stress over flow stress",
            atLeast = 0,
            below = 1,
            orElse = "0.3")
        double stressToFlow) {}
