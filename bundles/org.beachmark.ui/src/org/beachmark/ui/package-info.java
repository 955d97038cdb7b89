/** The e4 application: its start, its commands, and the parts of its window. */
@NonNullByDefault
package org.beachmark.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
