/** Results as the workbench shows them: the verdict first, and then charts and tables. */
@NonNullByDefault
package org.beachmark.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
