/** Reads tables and records as people save them. */
@NonNullByDefault
package org.beachmark.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
