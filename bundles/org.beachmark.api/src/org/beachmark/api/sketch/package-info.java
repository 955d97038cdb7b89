/**
 * Dimensioned sketches, by which a model draws itself with its present values. A model says what is
 * where, and the host chooses colours, arrowheads and type.
 *
 * @since 1.2
 */
@NonNullByDefault
package org.beachmark.api.sketch;

import org.eclipse.jdt.annotation.NonNullByDefault;
