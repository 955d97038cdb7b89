/**
 * Maximum likelihood fits of straight and broken lines, which S-N curves and growth laws both are
 * on logarithmic axes.
 */
@NonNullByDefault
package org.beachmark.data.fit;

import org.eclipse.jdt.annotation.NonNullByDefault;
