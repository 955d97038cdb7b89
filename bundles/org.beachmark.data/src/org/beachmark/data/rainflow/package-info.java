/** Rainflow counting of records of any length, in constant memory. */
@NonNullByDefault
package org.beachmark.data.rainflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
