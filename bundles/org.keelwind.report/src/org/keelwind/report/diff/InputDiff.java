package org.keelwind.report.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.report.review.Content;
import org.keelwind.report.review.InputFile;
import org.keelwind.report.review.Places;
import org.keelwind.report.review.Stated;

/**
 * Compares two models by element id, so that layout, comments and the file of an element do not
 * count.
 */
public final class InputDiff {
  /** A series with more changed entries is shown whole. */
  private static final int MAX_ENTRIES = 6;

  private final List<InputChange> changes = new ArrayList<>();
  private String element = "";
  private String type = "";

  private InputDiff() {}

  /** In the order of the later revision, then what was removed, then the data files. */
  public static List<InputChange> between(Project before, Project after) {
    Set<String> repeated = repeatedIds(before);
    repeated.addAll(repeatedIds(after));
    var earlier = new Elementary(before, repeated);
    var later = new Elementary(after, repeated);
    var diff = new InputDiff();
    for (String key : keys(later.byKey, earlier.byKey)) {
      diff.compare(key, earlier, later);
    }
    Map<String, Stated> oldFiles = data(before);
    Map<String, Stated> newFiles = data(after);
    diff.type = InputChange.DATA_FILE;
    for (String name : keys(newFiles, oldFiles)) {
      diff.element = name;
      diff.compare("sha256", oldFiles.get(name), newFiles.get(name));
    }
    return List.copyOf(diff.changes);
  }

  /** A revision's elements by id, which takes its file's name where two files use it. */
  private static final class Elementary {
    private final Map<String, Element> byKey = new LinkedHashMap<>();
    private final Map<EObject, String> keys = new HashMap<>();

    Elementary(Project project, Set<String> repeated) {
      var places = new Places(project);
      for (Element one : elements(project)) {
        String key = Elements.label(one);
        if (repeated.contains(key)) {
          // The top files of two revisions may have different names.
          key =
              ProjectFiles.fileOf(one)
                      .map(places::name)
                      .filter(name -> !name.equals(places.project()))
                      .orElse("")
                  + "#"
                  + key;
        }
        byKey.put(key, one);
        keys.put(one, key);
      }
    }

    /** Its values, with links by key, and the element that holds it. */
    Content content(Element one) {
      Content content = Content.of(one);
      content.values().remove("id");
      relink(one, content);
      EObject holder = one.eContainer();
      if (holder != null && !(holder instanceof Project)) {
        content.values().put("in", Stated.words(keys.getOrDefault(holder, Elements.label(holder))));
      }
      return content;
    }

    private void relink(EObject owner, Content content) {
      for (EReference link : owner.eClass().getEAllReferences()) {
        Object target = owner.eGet(link);
        if (!link.isContainment()
            && content.values().containsKey(link.getName())
            && keys.containsKey(target)) {
          content.values().put(link.getName(), Stated.words(keys.getOrDefault(target, "")));
        } else if (link.isContainment() && target instanceof List<?> many) {
          List<Content> rows = content.rows().getOrDefault(link.getName(), List.of());
          for (int i = 0; rows.size() == many.size() && i < rows.size(); i++) {
            relink((EObject) many.get(i), rows.get(i));
          }
        }
      }
    }

    /** The elements of a list that the other revision has in it too. */
    List<String> order(Element owner, EReference list, Set<String> among) {
      return ((List<?>) owner.eGet(list))
          .stream().map(one -> keys.getOrDefault(one, "")).filter(among::contains).toList();
    }
  }

  private static List<Element> elements(Project project) {
    List<Element> all = new ArrayList<>();
    EcoreUtil.getAllContents(ProjectFiles.withLinked(project))
        .forEachRemaining(
            object -> {
              if (object instanceof Element one) {
                all.add(one);
              }
            });
    return all;
  }

  private static Set<String> repeatedIds(Project project) {
    Set<String> seen = new HashSet<>();
    return elements(project).stream()
        .map(Elements::label)
        .filter(id -> !seen.add(id))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Map<String, Stated> data(Project project) {
    Map<String, Stated> hashes = new LinkedHashMap<>();
    InputFile.of(project, new Places(project)).stream()
        .filter(file -> file.kind() == InputFile.Kind.DATA)
        .forEach(file -> hashes.put(file.name(), Stated.words(file.hash())));
    return hashes;
  }

  private static Set<String> keys(Map<String, ?> first, Map<String, ?> second) {
    Set<String> keys = new LinkedHashSet<>(first.keySet());
    keys.addAll(second.keySet());
    return keys;
  }

  private void compare(String key, Elementary earlier, Elementary later) {
    Element before = earlier.byKey.get(key);
    Element after = later.byKey.get(key);
    element = key;
    type = Objects.requireNonNullElse(after, before).eClass().getName();
    compare(
        "",
        before == null ? null : earlier.content(before),
        after == null ? null : later.content(after));
    if (before != null
        && after != null
        && before.eClass() == after.eClass()
        && !(after instanceof Project)) {
      for (EReference list : after.eClass().getEAllContainments()) {
        if (list.isMany()) { // lines are numbered, and the first unit is the default
          List<String> now = later.order(after, list, earlier.byKey.keySet());
          List<String> then = earlier.order(before, list, Set.copyOf(now));
          now = later.order(after, list, Set.copyOf(then));
          compare(
              "order of " + list.getName(),
              Stated.words(String.join(" ", then)),
              Stated.words(String.join(" ", now)));
        }
      }
    }
  }

  private void compare(String path, @Nullable Content before, @Nullable Content after) {
    if (before == null || after == null || !before.type().equals(after.type())) {
      compare(path, whole(before), whole(after));
      return;
    }
    String prefix = path.isEmpty() ? "" : path + ".";
    for (String name : keys(after.values(), before.values())) {
      compare(prefix + name, before.values().get(name), after.values().get(name));
    }
    for (String name : keys(after.rows(), before.rows())) {
      compareRows(
          prefix + name,
          before.rows().getOrDefault(name, List.of()),
          after.rows().getOrDefault(name, List.of()));
    }
  }

  private static @Nullable Stated whole(@Nullable Content content) {
    return content == null ? null : Stated.words(content.show());
  }

  /** Rows have no ids. Those that are alike are paired first, so an insertion is one change. */
  private void compareRows(String path, List<Content> before, List<Content> after) {
    Map<Content, Integer> oldAhead = counts(before);
    Map<Content, Integer> newAhead = counts(after);
    int i = 0;
    int j = 0;
    while (i < before.size() || j < after.size()) {
      Content old = i < before.size() ? before.get(i) : null;
      Content now = j < after.size() ? after.get(j) : null;
      int surplus = (after.size() - j) - (before.size() - i);
      if (!Objects.equals(old, now)) {
        if (surplus > 0 && newAhead.getOrDefault(old, 0) > 0) {
          old = null;
        } else if (surplus < 0 && oldAhead.getOrDefault(now, 0) > 0) {
          now = null;
        }
        compare(path + "[" + ((now == null ? i : j) + 1) + "]", old, now);
      }
      if (old != null) {
        oldAhead.merge(old, -1, Integer::sum);
        i++;
      }
      if (now != null) {
        newAhead.merge(now, -1, Integer::sum);
        j++;
      }
    }
  }

  private static Map<Content, Integer> counts(List<Content> rows) {
    Map<Content, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(row, 1, Integer::sum));
    return counts;
  }

  private void compare(String path, @Nullable Stated before, @Nullable Stated after) {
    if (Objects.equals(before, after)) {
      return;
    }
    if (before != null && after != null && after.kind() == Stated.Kind.SERIES) {
      String[] old = before.text().split(" ");
      String[] now = after.text().split(" ");
      int[] differing =
          IntStream.range(0, Math.min(old.length, now.length))
              .filter(i -> !old[i].equals(now[i]))
              .toArray();
      if (old.length == now.length && differing.length <= MAX_ENTRIES) {
        for (int i : differing) {
          compare(
              path + "[" + (i + 1) + "]",
              new Stated(old[i], after.unit(), Stated.Kind.NUMBER),
              new Stated(now[i], after.unit(), Stated.Kind.NUMBER));
        }
        return;
      }
    }
    changes.add(
        new InputChange(
            element, type, path, Optional.ofNullable(before), Optional.ofNullable(after)));
  }
}
