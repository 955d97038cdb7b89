/** Crack-growth laws and cyclic R-curves. */
@NonNullByDefault
package org.beachmark.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
