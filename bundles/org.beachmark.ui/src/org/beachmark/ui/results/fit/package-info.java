/** Puts the model that a fit has found into a study. */
@NonNullByDefault
package org.beachmark.ui.results.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
