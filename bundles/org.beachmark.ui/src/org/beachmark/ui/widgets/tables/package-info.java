/** Tables to read, and tables to edit and paste into. */
@NonNullByDefault
package org.beachmark.ui.widgets.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
