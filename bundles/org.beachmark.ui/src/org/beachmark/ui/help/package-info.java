/** Shows the manual's Markdown in plain widgets, so that it needs no browser. */
@NonNullByDefault
package org.beachmark.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
