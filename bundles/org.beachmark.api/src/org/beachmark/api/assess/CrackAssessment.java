package org.beachmark.api.assess;

import org.beachmark.api.crack.CrackPath;

/** An assessment that knows the crack's size over time, which inspections need. */
public interface CrackAssessment extends LifeAssessment {
  /** The crack's path to failure or rest. */
  CrackPath path(Trial trial);
}
