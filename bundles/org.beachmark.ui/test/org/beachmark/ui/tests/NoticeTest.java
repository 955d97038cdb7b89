package org.beachmark.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.beachmark.ui.editor.Notice;
import org.junit.jupiter.api.Test;

class NoticeTest {
  private final Notice dropped = Notice.none("a").next("A value was dropped.", "b");

  @Test
  void aNoticeThatComesWithAnEditOffersToUndoIt() {
    assertThat(dropped.canUndo()).isTrue();
    assertThat(dropped.next(dropped.message(), "b").canUndo()).isTrue();
  }

  @Test
  void undoIsNotOfferedWhereItWouldTakeBackSomethingElse() {
    assertThat(dropped.next(dropped.message(), "c").canUndo()).isFalse();
    assertThat(dropped.next("The report was written.", "b").canUndo()).isFalse();
    // A message before a remark goes with the next edit, and the remark stays.
    Notice both = dropped.next("Stopped. " + dropped.message(), "b");
    assertThat(both.next(dropped.message(), "c").canUndo()).isFalse();
  }
}
