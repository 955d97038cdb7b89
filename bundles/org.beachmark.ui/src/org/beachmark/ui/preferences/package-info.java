/** Where the workbench's preferences are stored, and the dialog that sets them. */
@NonNullByDefault
package org.beachmark.ui.preferences;

import org.eclipse.jdt.annotation.NonNullByDefault;
