package org.beachmark.uitests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a test's constructor or method the {@link Driver} of the one application, which starts for
 * the first test and exits after the last. Each test finds the window on Welcome with no study
 * open, and fails if Eclipse has logged anything or GTK has warned.
 */
final class RunningWorkbench implements ParameterResolver, AfterEachCallback {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Driver.class;
  }

  @Override
  public Driver resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return driver(context);
  }

  @Override
  public void afterEach(ExtensionContext context) throws InterruptedException {
    Driver ui = driver(context);
    ui.reset();
    List<IStatus> logged = List.copyOf(ui.logged);
    ui.logged.clear();
    List<String> warnings = ui.gtk.take();
    assertThat(logged).as("Eclipse's log").isEmpty();
    assertThat(warnings).as("GTK's warnings").isEmpty();
  }

  private static Driver driver(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Driver.class);
  }
}
