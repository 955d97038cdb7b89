/** Draws the sketches of models and of catalogue entries as SVG, with no display and no fonts. */
@NonNullByDefault
package org.beachmark.report.sketch;

import org.eclipse.jdt.annotation.NonNullByDefault;
