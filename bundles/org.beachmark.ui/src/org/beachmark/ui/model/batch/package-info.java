/** The table of details of a study, with no widget in it. */
@NonNullByDefault
package org.beachmark.ui.model.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
