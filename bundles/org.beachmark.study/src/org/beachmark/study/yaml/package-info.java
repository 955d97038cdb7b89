/**
 * YAML as a tree that remembers where each value stands, and edits that leave the rest of the text
 * alone.
 */
@NonNullByDefault
package org.beachmark.study.yaml;

import org.eclipse.jdt.annotation.NonNullByDefault;
