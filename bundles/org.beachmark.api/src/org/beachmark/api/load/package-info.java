/** Stress spectra, and the S-N curves that turn them into damage. */
@NonNullByDefault
package org.beachmark.api.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
