/**
 * A second calculation, plain and slow, to be read by whoever checks the first. It asks each model
 * one value at a time, and shares no code with the assessments and solvers.
 */
@NonNullByDefault
package org.beachmark.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
