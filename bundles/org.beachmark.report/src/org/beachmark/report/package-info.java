/** Results as text, JSON, CSV, charts and the calculation report. */
@NonNullByDefault
package org.beachmark.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
