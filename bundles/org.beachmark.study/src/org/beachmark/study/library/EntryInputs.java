package org.beachmark.study.library;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beachmark.api.Param;
import org.beachmark.study.yaml.Node;

/**
 * Describes an input of a catalogue entry as a {@link Parameter}, so that forms treat both alike.
 */
final class EntryInputs {
  private EntryInputs() {}

  static Parameter parameter(String name, Node input) {
    Map<String, Object> declared = new HashMap<>();
    for (String element : List.of("doc", "label", "symbol", "unit", "example")) {
      declared.put(element, input.text(element));
    }
    declared.put("orElse", input.text("default"));
    declared.put("section", Param.Section.MAIN);
    declared.put("order", Integer.MIN_VALUE);
    declared.put(
        "quantity",
        input.items("quantity").stream()
            .flatMap(node -> node.scalars().stream())
            .map(Node.Scalar::text)
            .toArray(String[]::new));
    // All other elements keep their defaults, also those that later releases add.
    InvocationHandler elements =
        (proxy, element, arguments) ->
            switch (Objects.requireNonNull(element).getName()) {
              case "equals" ->
                  String.valueOf(proxy)
                      .equals(String.valueOf(Objects.requireNonNull(arguments)[0]));
              case "hashCode" -> name.hashCode();
              case "toString" -> name + ": " + input.toYaml();
              default -> declared.getOrDefault(element.getName(), element.getDefaultValue());
            };
    Param meta =
        (Param)
            Proxy.newProxyInstance(
                Param.class.getClassLoader(), new Class<?>[] {Param.class}, elements);
    return new Parameter(name, Parameter.Shape.NUMBER, double.class, false, false, meta);
  }
}
