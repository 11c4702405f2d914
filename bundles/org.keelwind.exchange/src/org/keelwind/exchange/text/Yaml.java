package org.keelwind.exchange.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.ExchangeLog;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A YAML node that knows its key and line. An absent or empty value has no node. */
public record Yaml(@Nullable Node node, Place place, String name) {
  private static final int MAX_ENTRIES = 5000;
  private static final int MAX_MERGES = 20;

  public boolean exists() {
    return node != null;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean has(String key) throws InputException {
    return at(key).exists();
  }

  /** The value of a key, which may be absent, as may this mapping itself. */
  public Yaml at(String key) throws InputException {
    Yaml value = entries().get(key);
    return value == null ? new Yaml(null, place, key) : value;
  }

  /** The value of the first of these keys that is there; one must be. */
  public Yaml get(String... keys) throws InputException {
    Yaml value = first(keys);
    if (value.exists()) {
      return value;
    }
    for (Yaml other : entries().values()) {
      if (other.exists() && Spelling.isNear(other.name, keys[0])) {
        throw other.place.fault(
            "%s has no '%s'; is '%s' that key, mistyped?".formatted(name, keys[0], other.name));
      }
    }
    throw place.fault(
        "%s has no '%s': is it missing, or the file cut short?".formatted(name, keys[0]));
  }

  /** The same where all may be absent. */
  public Yaml first(String... keys) throws InputException {
    for (String key : keys) {
      if (has(key)) {
        return at(key);
      }
    }
    return at(keys[0]);
  }

  /** Refuses a key that is nearly one of those known, and lists any other as dropped. */
  public Yaml knowing(String keys, ExchangeLog log) throws InputException {
    List<String> known = List.of(keys.strip().split("\\s+"));
    for (Yaml entry : entries().values()) {
      if (!known.contains(entry.name)) {
        for (String key : known) {
          if (Spelling.isNear(entry.name, key) && !has(key)) {
            throw entry.place.fault(
                "the key '%s' is not known; is it '%s', mistyped?".formatted(entry.name, key));
          }
        }
        log.dropped("the key '" + entry.name + "' of " + name);
      }
    }
    return this;
  }

  private Map<String, Yaml> entries() throws InputException {
    Map<String, Yaml> entries = new LinkedHashMap<>();
    List<Yaml> sources = new ArrayList<>(exists() ? List.of(this) : List.of());
    for (int i = 0; i < sources.size(); i++) {
      if (i > MAX_MERGES) {
        throw place.fault(name + " merges more mappings than the limit of " + MAX_MERGES);
      }
      Map<String, Yaml> own = sources.get(i).ownEntries();
      Yaml merged = own.remove("<<");
      if (merged != null) {
        sources.addAll(merged.oneOrMore());
      }
      own.forEach(entries::putIfAbsent);
    }
    return entries;
  }

  private Map<String, Yaml> ownEntries() throws InputException {
    if (!(node instanceof MappingNode mapping)) {
      throw place.fault(name + " is not a mapping; expected keys with values");
    }
    requireFew(mapping.getValue());
    Map<String, Yaml> own = new LinkedHashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      String key = tuple.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
      Yaml value = child(tuple.getValueNode(), tuple.getKeyNode(), key);
      Yaml earlier = own.put(key, value);
      if (earlier != null
          && !(earlier.node instanceof ScalarNode a
              && value.node instanceof ScalarNode b
              && a.getValue().equals(b.getValue()))) {
        throw value.place.fault("the key '" + key + "' stands twice in " + name);
      }
    }
    return own;
  }

  private void requireFew(List<?> entries) throws InputException {
    if (entries.size() > MAX_ENTRIES) {
      throw place.fault(name + " has more entries than the limit of " + MAX_ENTRIES);
    }
  }

  private Yaml child(Node value, Node start, String key) {
    boolean empty =
        value instanceof ScalarNode scalar
            && scalar.isPlain()
            && scalar.getValue().matches("|~|null|None");
    return new Yaml(
        empty ? null : value, new Place(place.file(), YamlFile.lineOf(start.getStartMark())), key);
  }

  /** The entries of a list; none if it is absent. */
  public List<Yaml> items() throws InputException {
    if (node == null) {
      return List.of();
    }
    if (!(node instanceof SequenceNode sequence)) {
      throw place.fault(name + " is not a list; expected one");
    }
    requireFew(sequence.getValue());
    return sequence.getValue().stream().map(item -> child(item, item, name)).toList();
  }

  /** The entries of a list that must have at least so many. */
  public List<Yaml> items(int least) throws InputException {
    List<Yaml> items = items();
    if (items.size() < least) {
      throw place.fault(
          "%s has %d entries; expected at least %d".formatted(name, items.size(), least));
    }
    return items;
  }

  /** The entries of a list, or else this one value. */
  public List<Yaml> oneOrMore() throws InputException {
    return isList() || !exists() ? items() : List.of(this);
  }

  public Word word() throws InputException {
    if (!(node instanceof ScalarNode scalar)) {
      throw place.fault(
          name + (exists() ? " is a list or mapping" : " is empty") + "; expected one value");
    }
    return new Word(place, name, scalar.getValue().strip());
  }

  public String text() throws InputException {
    return word().text();
  }

  public double number() throws InputException {
    return word().number();
  }

  public double number(double ifAbsent) throws InputException {
    return exists() ? number() : ifAbsent;
  }

  /** False if absent. */
  public boolean flag() throws InputException {
    return exists() && word().flag();
  }

  /** A list of numbers, or a single one. */
  public double[] numbers() throws InputException {
    List<Yaml> items = oneOrMore();
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = items.get(i).number();
    }
    return numbers;
  }

  /** So many numbers; a single one that is not in a list stands for all. */
  public double[] numbers(int count) throws InputException {
    double[] numbers = numbers();
    if (exists() && !isList()) {
      return DoubleStream.generate(() -> numbers[0]).limit(count).toArray();
    }
    if (numbers.length != count) {
      throw place.fault("%s has %d entries; expected %d".formatted(name, numbers.length, count));
    }
    return numbers;
  }

  public Vec3 vector() throws InputException {
    items(3);
    double[] numbers = numbers(3);
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  /** Sets an attribute, if this value is there. */
  public void into(EObject owner, EAttribute attribute) throws InputException {
    if (exists()) {
      word().into(owner, attribute);
    }
  }

  /** The same, times a factor that gives the model's unit and sign. */
  public void into(EObject owner, EAttribute attribute, double factor) throws InputException {
    if (exists()) {
      word().into(owner, attribute, factor);
    }
  }

  /** The entries of a list by their names, which must differ. */
  public Map<String, Yaml> byName() throws InputException {
    Map<String, Yaml> named = new LinkedHashMap<>();
    for (Yaml item : items()) {
      if (named.put(item.get("name").text(), item) != null) {
        throw item.get("name").word().expected("a name that no other entry of " + name + " has");
      }
    }
    return named;
  }

  /** What this name stands for. */
  public <T> T among(Map<String, T> named, String kind) throws InputException {
    T found = named.get(text());
    if (found == null) {
      throw word().expected(kind + " that the file defines");
    }
    return found;
  }

  @Override
  public String toString() {
    return name + " at " + place;
  }
}
