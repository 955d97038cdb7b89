/** What the nodes of a study are, how they connect, and their names for people. */
@NonNullByDefault
package org.beachmark.ui.model.nodes;

import org.eclipse.jdt.annotation.NonNullByDefault;
