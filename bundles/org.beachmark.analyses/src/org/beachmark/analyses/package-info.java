/**
 * Analyses: deterministic lives, reliability, partial factors, sensitivity, systems, sweeps and
 * inspection.
 */
@NonNullByDefault
package org.beachmark.analyses;

import org.eclipse.jdt.annotation.NonNullByDefault;
