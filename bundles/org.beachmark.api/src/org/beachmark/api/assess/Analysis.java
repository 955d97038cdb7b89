package org.beachmark.api.assess;

import org.beachmark.api.Component;
import org.beachmark.api.Kind;
import org.beachmark.api.result.Result;

/** A question put to one or more assessments. Its own numbers cannot be random. */
@Kind(label = "analysis", point = "analyses")
public interface Analysis extends Component {
  /** Answers it. */
  void run(Execution execution, Result.Builder result);
}
