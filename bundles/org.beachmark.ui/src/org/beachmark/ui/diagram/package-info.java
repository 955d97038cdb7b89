/** The pipeline as a picture. Only the painter needs a display. */
@NonNullByDefault
package org.beachmark.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
