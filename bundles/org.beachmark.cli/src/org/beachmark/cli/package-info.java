/** The command line. */
@NonNullByDefault
package org.beachmark.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
