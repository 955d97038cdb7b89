/** The window around the studies: its layout, its selection and its trim. */
@NonNullByDefault
package org.beachmark.ui.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
