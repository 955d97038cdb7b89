/** The crack-growth assessment with its integrator, and the assessment of a flaw as found. */
@NonNullByDefault
package org.beachmark.growth;

import org.eclipse.jdt.annotation.NonNullByDefault;
