/** The dialog that shows how a data file is read. */
@NonNullByDefault
package org.beachmark.ui.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
