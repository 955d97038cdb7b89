/**
 * Cracks: their geometry, the laws by which they grow, and the criteria by which they fail. A
 * stress intensity is in N/mm^1.5 and a growth rate in mm a cycle.
 */
@NonNullByDefault
package org.beachmark.api.crack;

import org.eclipse.jdt.annotation.NonNullByDefault;
