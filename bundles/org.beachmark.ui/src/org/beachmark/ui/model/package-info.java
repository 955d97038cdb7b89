/**
 * The workbench's documents and edits, with no widget in them, so that they are tested without a
 * display.
 */
@NonNullByDefault
package org.beachmark.ui.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
