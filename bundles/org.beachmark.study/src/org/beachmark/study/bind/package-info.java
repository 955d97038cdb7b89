/** Turns the nodes of a study into models, once, so that each sample only calls constructors. */
@NonNullByDefault
package org.beachmark.study.bind;

import org.eclipse.jdt.annotation.NonNullByDefault;
