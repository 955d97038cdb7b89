/** Arithmetic and units in the numbers of a study. */
@NonNullByDefault
package org.beachmark.study.expression;

import org.eclipse.jdt.annotation.NonNullByDefault;
