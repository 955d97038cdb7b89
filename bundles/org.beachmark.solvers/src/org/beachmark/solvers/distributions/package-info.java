/** The distributions of random variables. */
@NonNullByDefault
package org.beachmark.solvers.distributions;

import org.eclipse.jdt.annotation.NonNullByDefault;
