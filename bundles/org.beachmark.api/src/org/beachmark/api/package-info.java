/**
 * How a model is declared: an immutable record with {@link org.beachmark.api.Model} and {@link
 * org.beachmark.api.Param}, which implements the interface of one kind. Units are N, mm, MPa and
 * degrees Celsius throughout, and a stress is a range unless its name says otherwise.
 */
@NonNullByDefault
package org.beachmark.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
