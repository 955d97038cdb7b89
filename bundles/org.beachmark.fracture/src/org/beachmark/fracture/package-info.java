/** Failure criteria: a crack's size, and failure assessment diagrams with their toughness. */
@NonNullByDefault
package org.beachmark.fracture;

import org.eclipse.jdt.annotation.NonNullByDefault;
