package org.beachmark.ui.editor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beachmark.study.library.Descriptor;
import org.beachmark.ui.model.LibraryItem;
import org.beachmark.ui.model.NodePaths;
import org.beachmark.ui.model.Pipeline;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.Wording;
import org.beachmark.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** What can be done to a node, and the menu that offers it. */
public record NodeActions(OpenStudies openStudies, StudyDocument document) {
  /** The node of the diagram that a study's selection lies in; empty if there is none. */
  public static List<String> selectedIn(StudyDocument document) {
    return document.pipeline().owner(document.selection()).orElse(List.of());
  }

  void fill(Menu menu, List<String> node) {
    Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
    List<LibraryItem> models =
        openStudies.items().stream().filter(item -> item.entry().isEmpty()).toList();
    Menu add = Widgets.submenu(menu, "Add");
    Map<String, Menu> kinds = new HashMap<>();
    for (LibraryItem item : models) {
      Menu kind =
          kinds.computeIfAbsent(item.kindHeading(), heading -> Widgets.submenu(add, heading));
      Widgets.item(kind, item.label(), () -> add(item, node));
    }
    if (node.isEmpty()) {
      return;
    }
    Pipeline pipeline = document.pipeline();
    Wording words = pipeline.wording();
    addSubmenu(
        menu,
        "Connect To",
        pipeline.nodes().keySet().stream().filter(to -> pipeline.slotFor(node, to).isPresent()),
        to -> words.node(to) + ", as " + pipeline.slotFor(node, to).orElseThrow().label(),
        to -> connect(node, to));
    addSubmenu(
        menu,
        "Disconnect",
        pipeline.links().stream().filter(link -> link.touches(node)),
        link -> words.node(link.from()) + " → " + words.node(link.to()),
        this::disconnect);
    addSubmenu(
        menu,
        "Replace With",
        models.stream().filter(item -> isSameKind(item, node)),
        LibraryItem::label,
        item -> drop(item, node));
    new MenuItem(menu, SWT.SEPARATOR);
    if (NodePaths.isIn(node, "analyses")) {
      Widgets.item(
          menu, "Run This Analysis", () -> document.run(List.of(NodePaths.nodeName(node))));
    }
    Widgets.item(menu, "Rename…\tF2", () -> rename(node));
    Widgets.item(menu, "Duplicate\tCtrl+D", () -> duplicate(node));
    Widgets.item(menu, "Delete\tDelete", () -> delete(node));
  }

  /** An item replaces a node of its own kind, and is connected to any other that it fits. */
  void drop(LibraryItem item, List<String> onto) {
    if (onto.isEmpty() || !isSameKind(item, onto)) {
      add(item, onto);
      return;
    }
    document.editAndSelect(
        edits -> {
          edits.replace(onto, item);
          return onto;
        });
  }

  void connect(List<String> from, List<String> to) {
    document.editAndSelect(edits -> edits.connect(from, to));
  }

  /** Asks for another name. */
  public void rename(List<String> node) {
    Optional<String> name =
        openStudies.dialogs().text("Rename", "New name:", NodePaths.label(node));
    // An inline model has no name of its own yet, so even the suggested one changes it.
    if (name.isPresent()
        && (NodePaths.isInline(node) || !name.get().equals(NodePaths.nodeName(node)))) {
      document.editAndSelect(edits -> edits.rename(node, name.get()));
    }
  }

  /** Copies a node. */
  public void duplicate(List<String> node) {
    document.editAndSelect(edits -> edits.duplicate(node));
  }

  /** Deletes a node with its connections. */
  public void delete(List<String> node) {
    document.editAndSelect(
        edits -> {
          edits.delete(node);
          return List.of();
        });
  }

  private void add(LibraryItem item, List<String> selection) {
    document.editAndSelect(edits -> edits.add(item, selection));
  }

  private void disconnect(Pipeline.Link link) {
    document.edit(edits -> edits.disconnect(link));
  }

  /** Where the node's model is unknown, its section has to stand for its kind. */
  private boolean isSameKind(LibraryItem item, List<String> node) {
    Optional<Descriptor> model = document.pipeline().nodes().get(node).descriptor();
    return model.isPresent()
        ? model.get().kind() == item.descriptor().kind()
        : item.section().equals(NodePaths.sectionWhenNamed(node));
  }

  private static <T> void addSubmenu(
      Menu menu, String title, Stream<T> choices, Function<T, String> label, Consumer<T> action) {
    Menu submenu = Widgets.submenu(menu, title);
    for (T choice : choices.toList()) {
      Widgets.item(submenu, label.apply(choice), () -> action.accept(choice));
    }
    submenu.getParentItem().setEnabled(submenu.getItemCount() > 0);
  }
}
