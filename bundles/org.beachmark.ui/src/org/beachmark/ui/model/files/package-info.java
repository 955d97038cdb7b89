/** The files that an open study rests on: whether they have changed, and how they are named. */
@NonNullByDefault
package org.beachmark.ui.model.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
