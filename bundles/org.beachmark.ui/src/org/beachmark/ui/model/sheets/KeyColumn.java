package org.beachmark.ui.model.sheets;

import org.beachmark.api.Param;
import org.beachmark.api.result.Field;
import org.beachmark.study.library.Parameter;

/** A column that holds the values of one key of a model. */
public record KeyColumn(Parameter parameter) implements SheetColumn {
  @Override
  public String heading() {
    return new Field("", parameter.label(), parameter.meta().unit()).heading();
  }

  @Override
  public int widthPercent() {
    return parameter.shape() == Parameter.Shape.MODEL ? 20 : 10;
  }

  @Override
  public String synonyms() {
    return parameter.key()
        + (parameter.meta().role() == Param.Role.COUNT ? " number of cycles" : "");
  }
}
