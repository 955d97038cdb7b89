/** The pages of a study: pipeline, variables, source and results. */
@NonNullByDefault
package org.beachmark.ui.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
