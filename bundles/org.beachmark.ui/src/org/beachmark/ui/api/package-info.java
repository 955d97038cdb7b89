/**
 * What a plugin's view may use of the workbench. The other packages of this bundle are not API.
 *
 * <p>A plugin adds its view as a part, by an e4 model fragment whose parent is one of the {@link
 * org.beachmark.ui.api.Stacks}. The view follows the {@link org.beachmark.ui.api.StudySelection}
 * through Eclipse's selection service:
 *
 * <pre>
 * &#64;Inject
 * public void follow(
 *     &#64;Optional &#64;Named(IServiceConstants.ACTIVE_SELECTION) StudySelection selection) {
 *   if (selection != null) {
 *     label.setText(selection.study().map(Study::title).orElse("No study"));
 *   }
 * }
 * </pre>
 *
 * <p>The command line loads the same drop-ins without a workbench. So a plugin requires the bundles
 * of the workbench and of Eclipse with {@code resolution:=optional}.
 *
 * @since 1.2
 */
@NonNullByDefault
package org.beachmark.ui.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
