/** The edits that forms and the diagram make to the text of a study. */
@NonNullByDefault
package org.beachmark.ui.model.edits;

import org.eclipse.jdt.annotation.NonNullByDefault;
