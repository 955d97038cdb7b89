/** The page on which the details of a structure are listed and ranked. */
@NonNullByDefault
package org.beachmark.ui.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
