/**
 * Checks that every model of a kind must pass. They need no test framework: a broken rule throws an
 * {@link java.lang.AssertionError}.
 */
@NonNullByDefault
package org.beachmark.api.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
