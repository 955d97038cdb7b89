/** Stress intensity solutions, weld magnification, and stress profiles through the thickness. */
@NonNullByDefault
package org.beachmark.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
