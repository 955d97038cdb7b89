/** Breaks text into lines for the diagram and the manual, with no widget in it. */
@NonNullByDefault
package org.beachmark.ui.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
