/** Solvers for failure probabilities: about the design point, and by sampling. */
@NonNullByDefault
package org.beachmark.solvers;

import org.eclipse.jdt.annotation.NonNullByDefault;
