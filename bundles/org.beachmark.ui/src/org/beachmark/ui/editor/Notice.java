package org.beachmark.ui.editor;

/**
 * A document's notice, with whether one step of undo takes back what it tells of.
 *
 * @param message what it says; empty if there is none
 * @param studyText the study's text when it was last looked at
 * @param canUndo whether it came with an edit, and no other edit has followed
 */
public record Notice(String message, String studyText, boolean canUndo) {
  /** The state of a study that has just been opened. */
  public static Notice none(String studyText) {
    return new Notice("", studyText, false);
  }

  /** The state that follows when the document has this message and this text. */
  public Notice next(String newMessage, String newText) {
    boolean edited = !newText.equals(studyText);
    boolean saysNothingNew = message.contains(newMessage);
    boolean undoable = saysNothingNew ? canUndo && !edited : edited;
    return new Notice(newMessage, newText, undoable && !newMessage.isEmpty());
  }
}
