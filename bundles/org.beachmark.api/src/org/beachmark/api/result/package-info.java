/**
 * What an analysis gives back: values, tables and charts, from which every front end draws its
 * output.
 */
@NonNullByDefault
package org.beachmark.api.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
