/** S-N curves, Miner's sum, and the fitting of curves to tests. */
@NonNullByDefault
package org.beachmark.sn;

import org.eclipse.jdt.annotation.NonNullByDefault;
