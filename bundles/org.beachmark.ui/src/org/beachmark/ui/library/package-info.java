/** Finding things in the library: the search, descriptions for people, and the gallery. */
@NonNullByDefault
package org.beachmark.ui.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
