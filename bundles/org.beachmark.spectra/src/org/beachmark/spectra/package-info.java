/** Stress spectra: given, measured, spectral and from traffic. */
@NonNullByDefault
package org.beachmark.spectra;

import org.eclipse.jdt.annotation.NonNullByDefault;
