/**
 * What a second calculation needs to check the first: an assessment's inputs, and an analysis's
 * answers. Later releases may add kinds of both.
 *
 * @since 1.2
 */
@NonNullByDefault
package org.beachmark.api.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
