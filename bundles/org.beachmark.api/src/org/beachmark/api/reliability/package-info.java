/**
 * Random variables, and the solvers that find failure probabilities in the space of independent
 * standard normals.
 */
@NonNullByDefault
package org.beachmark.api.reliability;

import org.eclipse.jdt.annotation.NonNullByDefault;
