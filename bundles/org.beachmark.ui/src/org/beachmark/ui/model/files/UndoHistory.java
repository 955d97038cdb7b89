package org.beachmark.ui.model.files;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.beachmark.study.library.Library;

/** The present draft of a study, and the steps back and forward from it. */
public final class UndoHistory {
  /** Stands for the field of a change that was not typed, and so is a step by itself. */
  public static final Object NO_FIELD = "";

  private static final int MOST_UNDOS = 500;
  private static final long TYPING_PAUSE_NANOS = 1_500_000_000L;

  private final Deque<Draft> undos = new ArrayDeque<>();
  private final Deque<Draft> redos = new ArrayDeque<>();
  private Draft present;
  private int position;
  private Object lastField = NO_FIELD;
  private long lastEdit;

  /** The library of the last move, by which a step that was made in another folder is rewritten. */
  private Optional<Library> library = Optional.empty();

  /** Starts with no step. */
  public UndoHistory(Draft first) {
    present = first;
  }

  /** The draft as it stands. */
  public Draft present() {
    return present;
  }

  /** How many steps have been made and not undone. */
  public int position() {
    return position;
  }

  /** Makes a step. Changes that follow each other quickly in one field make only one. */
  public void replace(Draft changed, Object field) {
    if (changed.equals(present)) {
      return;
    }
    if (field.equals(NO_FIELD)
        || !field.equals(lastField)
        || System.nanoTime() - lastEdit > TYPING_PAUSE_NANOS) {
      undos.push(present);
      position++;
    }
    if (undos.size() > MOST_UNDOS) {
      undos.removeLast();
    }
    redos.clear();
    present = changed;
    lastField = field;
    lastEdit = System.nanoTime();
  }

  /** Takes the draft as it was saved, perhaps in another folder. That is no step. */
  public void saved(Draft moved, Library models) {
    present = moved;
    library = Optional.of(models);
    lastField = NO_FIELD;
  }

  /** Makes the present draft the first one. */
  public void forget() {
    undos.clear();
  }

  /** Whether there is a step back, or forward. */
  public boolean canStep(boolean back) {
    return !(back ? undos : redos).isEmpty();
  }

  /** Undoes or redoes a step. The study stays in its folder. */
  public void step(boolean back) {
    if (canStep(back)) {
      Path folder = present.folder();
      Deque<Draft> from = back ? undos : redos;
      Draft other =
          library.map(models -> from.getFirst().movedTo(folder, models)).orElse(from.getFirst());
      from.pop();
      (back ? redos : undos).push(present);
      present = other;
      position += back ? -1 : 1;
      lastField = NO_FIELD;
    }
  }
}
