/** What is installed: models with their descriptors, catalogues, and drop-ins. */
@NonNullByDefault
package org.beachmark.study.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
