package org.beachmark.guard;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiField;
import japicmp.model.JApiImplementedInterface;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;

/** The binary and source incompatibilities in a release's public packages, by japicmp. */
final class ClassBreaks {
  private final List<String> breaks = new ArrayList<>();

  private ClassBreaks() {}

  /** Compares two jars, whose supertypes may lie in the releases of other bundles. */
  static List<String> between(BundleJar release, BundleJar build, List<BundleJar> others) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPath(release, others));
    options.setNewClassPath(classPath(build, others));
    // A bundle's internal classes may extend those of libraries, which are not at hand.
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);

    ClassBreaks found = new ClassBreaks();
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archive(release), archive(build))) {
      CtClass released = type.getOldClass().orElse(null);
      if (released != null
          && release.packages().containsKey(released.getPackageName())
          && DeclarationBreaks.isVisible(released.getModifiers())) {
        found.check(type, released);
      }
    }
    return found.breaks;
  }

  private void check(JApiClass type, CtClass released) {
    String name = type.getFullyQualifiedName();
    add(name, type);
    if (type.getNewClass().isEmpty()) {
      return;
    }
    add(name, type.getSuperclass());
    for (JApiImplementedInterface implemented : type.getInterfaces()) {
      add(name + " as " + implemented.getFullyQualifiedName(), implemented);
    }
    for (JApiField field : type.getFields()) {
      add(name + "." + field.getName(), field);
    }
    for (JApiBehavior constructor : type.getConstructors()) {
      add(name + parameters(constructor), constructor);
    }
    for (JApiMethod method : type.getMethods()) {
      if (!isHarmlessAddition(released, method)) {
        add(name + "." + method.getName() + parameters(method), method);
      }
    }
    breaks.addAll(DeclarationBreaks.between(released, type.getNewClass().get()));
  }

  /**
   * Two additions that japicmp takes for breaks: an element of an annotation, whose default {@link
   * DeclarationBreaks} looks for, and a default method that overrides another new one.
   */
  private static boolean isHarmlessAddition(CtClass released, JApiMethod method) {
    if (method.getOldMethod().isPresent()) {
      return false;
    }
    boolean hasBody = !Modifier.isAbstract(method.getNewMethod().orElseThrow().getModifiers());
    return released.isAnnotation() || released.isInterface() && hasBody;
  }

  private void add(String place, JApiCompatibility element) {
    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        breaks.add(
            place + ": " + change.getType().name().toLowerCase(Locale.ROOT).replace('_', ' '));
      }
    }
  }

  private static String parameters(JApiBehavior method) {
    return method.getParameters().stream()
        .map(JApiParameter::getType)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static List<String> classPath(BundleJar first, List<BundleJar> others) {
    return Stream.concat(Stream.of(first), others.stream())
        .map(jar -> jar.file().toString())
        .toList();
  }

  private static JApiCmpArchive archive(BundleJar jar) {
    return new JApiCmpArchive(jar.file().toFile(), jar.version().toString());
  }
}
