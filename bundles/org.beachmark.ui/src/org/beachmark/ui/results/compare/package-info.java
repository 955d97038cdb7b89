/** Variants of a study, and what differs between them. Nothing here needs a display. */
@NonNullByDefault
package org.beachmark.ui.results.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
