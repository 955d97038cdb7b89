/** Numerical tools that models share. */
@NonNullByDefault
package org.beachmark.api.math;

import org.eclipse.jdt.annotation.NonNullByDefault;
