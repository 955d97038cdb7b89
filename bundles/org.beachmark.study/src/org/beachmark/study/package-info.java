/** The engine behind the command line and the workbench: it reads, checks and runs studies. */
@NonNullByDefault
package org.beachmark.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
