package org.beachmark.ui.model;

import java.util.List;

/**
 * What the bar above a study says. A message goes with the next edit. A remark on what an edit did
 * to the study's values stays until it is dismissed, undone or replaced by another remark.
 */
final class Notices {
  private String message = "";
  private String remark = "";
  private int stepOfRemark;

  String text() {
    return (message + " " + remark).strip();
  }

  void message(String text) {
    message = text;
  }

  void remark(List<String> sentences, int step) {
    if (!sentences.isEmpty()) {
      remark = String.join(" ", sentences);
      stepOfRemark = step;
    }
  }

  /** Drops the remark if its edit has been undone. */
  void followHistory(int step) {
    if (step < stepOfRemark) {
      remark = "";
    }
  }

  void dismiss() {
    message = "";
    remark = "";
  }
}
