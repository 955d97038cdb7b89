/** Widgets that several pages share. */
@NonNullByDefault
package org.beachmark.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
