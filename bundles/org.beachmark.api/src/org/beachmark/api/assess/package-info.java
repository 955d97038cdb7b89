/** Assessments, which judge one set of values, and analyses, which put questions to them. */
@NonNullByDefault
package org.beachmark.api.assess;

import org.eclipse.jdt.annotation.NonNullByDefault;
