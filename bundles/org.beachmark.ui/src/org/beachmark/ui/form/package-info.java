/** The form that is made from a node's descriptor. */
@NonNullByDefault
package org.beachmark.ui.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
