/** Whole jobs for a new user: a complete study, and a page that asks for its inputs in order. */
@NonNullByDefault
package org.beachmark.ui.jobs;

import org.eclipse.jdt.annotation.NonNullByDefault;
