/** What has been calculated for an open study, and whether it still holds. */
@NonNullByDefault
package org.beachmark.ui.model.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
