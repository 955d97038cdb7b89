package org.beachmark.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beachmark.study.library.Descriptor;
import org.beachmark.study.library.Parameter;
import org.beachmark.ui.library.ItemChooser;
import org.beachmark.ui.model.StudyDocument;
import org.beachmark.ui.model.nodes.LibraryItem;
import org.beachmark.ui.model.nodes.NodePaths;
import org.beachmark.ui.model.nodes.Pipeline;
import org.beachmark.ui.model.nodes.ResolvedNode;
import org.beachmark.ui.model.nodes.Wording;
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

  /** Asks for an item of the library, and adds it. What fits the selected node is listed first. */
  public void chooseAndAdd(List<String> node) {
    List<Parameter> slots =
        node.isEmpty() ? List.of() : document.pipeline().nodes().get(node).parameters();
    Comparator<LibraryItem> fittingFirst =
        Comparator.comparing(
            item ->
                slots.stream()
                    .noneMatch(
                        slot ->
                            slot.shape() == Parameter.Shape.MODEL
                                && slot.type().isAssignableFrom(item.descriptor().type())));
    choose(
            "Add to the study",
            openStudies.items().stream().sorted(fittingFirst).toList(),
            Optional.empty())
        .ifPresent(item -> document.editAndSelect(edits -> edits.add(item, node)));
  }

  /** Asks for another item of a node's kind, and puts it in the node's place. */
  public void chooseAndReplace(List<String> node) {
    ResolvedNode present = document.pipeline().nodes().get(node);
    List<LibraryItem> items =
        openStudies.items().stream().filter(item -> isSameKind(item, node)).toList();
    Optional<LibraryItem> current =
        items.stream()
            .filter(item -> item.entry().equals(present.entry()))
            .filter(item -> present.descriptor().equals(Optional.of(item.descriptor())))
            .findFirst();
    choose("Replace “" + document.pipeline().wording().node(node) + "”", items, current)
        .filter(item -> !current.equals(Optional.of(item)))
        .ifPresent(item -> drop(item, node));
  }

  /**
   * Puts an item from the gallery in the place of the selected node or the only one of its kind, or
   * else adds it.
   */
  public void take(LibraryItem item) {
    List<String> selected = selectedIn(document);
    List<List<String>> alike =
        document.pipeline().nodes().keySet().stream()
            .filter(node -> document.pipeline().nodes().get(node).fits(item.descriptor().kind()))
            .toList();
    drop(item, alike.size() == 1 ? alike.get(0) : selected);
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

  void fill(Menu menu, List<String> node) {
    Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
    Widgets.item(menu, "Add…", () -> chooseAndAdd(node));
    if (node.isEmpty()) {
      return;
    }
    Widgets.item(menu, "Replace With…", () -> chooseAndReplace(node));
    Pipeline pipeline = document.pipeline();
    Wording words = pipeline.wording();
    addSubmenu(
        menu,
        "Connect To",
        pipeline.nodes().keySet().stream()
            .filter(to -> pipeline.slotFor(node, to).isPresent())
            .filter(
                to ->
                    pipeline.links().stream()
                        .noneMatch(link -> link.from().equals(node) && link.to().equals(to))),
        to -> words.node(to) + " › " + pipeline.slotFor(node, to).orElseThrow().label(),
        to -> connect(node, to));
    addSubmenu(
        menu,
        "Disconnect",
        pipeline.links().stream().filter(link -> link.touches(node)),
        link -> words.node(link.from()) + " → " + words.node(link.to()),
        link -> document.edit(edits -> edits.disconnect(link)));
    new MenuItem(menu, SWT.SEPARATOR);
    if (NodePaths.isIn(node, "analyses")) {
      Widgets.item(menu, "Run This Analysis", () -> document.run(List.of(NodePaths.nodeName(node))))
          .setEnabled(document.progress().isEmpty());
    }
    Widgets.item(menu, "Rename…\tF2", () -> rename(node));
    Widgets.item(menu, "Duplicate\tCtrl+D", () -> duplicate(node));
    Widgets.item(menu, "Delete\tDelete", () -> delete(node));
  }

  /** An item replaces a node of its own kind, and is connected to any other that it fits. */
  void drop(LibraryItem item, List<String> onto) {
    if (onto.isEmpty() || !isSameKind(item, onto)) {
      document.editAndSelect(edits -> edits.add(item, onto));
      return;
    }
    String before = document.pipeline().nodes().get(onto).label();
    document.editAndSelect(
        edits -> {
          edits.replace(onto, item);
          if (edits.remarks().isEmpty() && !before.equals(item.label())) {
            edits.remark(before + " is now " + item.label() + ".");
          }
          return onto;
        });
  }

  void connect(List<String> from, List<String> to) {
    document.editAndSelect(edits -> edits.connect(from, to));
  }

  private Optional<LibraryItem> choose(
      String title, List<LibraryItem> items, Optional<LibraryItem> current) {
    return ItemChooser.choose(openStudies.editors().shell(), title, items, current);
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
