package org.keelwind.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that an analysis says. Every front end shows it with no code of the analysis's own. */
public final class Result {
  private final List<Value> values;
  private final List<Table> tables;
  private final List<Chart> charts;
  private final List<Check> checks;
  private final List<String> notes;
  private final List<Proposal> proposals;

  private Result(Builder builder) {
    values = List.copyOf(builder.values.values());
    tables = List.copyOf(builder.tables);
    charts = List.copyOf(builder.charts);
    checks = List.copyOf(builder.checks);
    notes = List.copyOf(builder.notes);
    proposals = List.copyOf(builder.proposals);
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<Value> values() {
    return values;
  }

  public Optional<Value> value(String key) {
    return values.stream().filter(value -> value.key().equals(key)).findFirst();
  }

  public List<Table> tables() {
    return tables;
  }

  public List<Chart> charts() {
    return charts;
  }

  public List<Check> checks() {
    return checks;
  }

  /** What was assumed or left out. */
  public List<String> notes() {
    return notes;
  }

  /** Changes to the model that the user may accept. */
  public List<Proposal> proposals() {
    return proposals;
  }

  /** A builder that starts with this result's content. */
  public Builder toBuilder() {
    Builder builder = new Builder().checks(checks);
    values.forEach(builder::value);
    tables.forEach(builder::table);
    charts.forEach(builder::chart);
    notes.forEach(builder::note);
    proposals.forEach(builder::propose);
    return builder;
  }

  /** Keeps things in the order in which they are added. */
  public static final class Builder {
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Proposal> proposals = new ArrayList<>();

    private Builder() {}

    /** Adds a value under a key that is not yet used. */
    public Builder value(Value value) {
      if (values.putIfAbsent(value.key(), value) != null) {
        throw new IllegalArgumentException("The result already has a value " + value.key());
      }
      return this;
    }

    public Builder value(String key, double number, String unit) {
      return value(Value.of(key, number, unit));
    }

    public Builder value(String key, double[] numbers, String unit) {
      return value(Value.of(key, numbers, unit));
    }

    /** Takes radians and stores degrees. */
    public Builder angle(String key, double radians) {
      return value(key, Math.toDegrees(radians), "deg");
    }

    public Builder table(Table table) {
      tables.add(table);
      return this;
    }

    public Builder chart(Chart chart) {
      charts.add(chart);
      return this;
    }

    public Builder check(Check check) {
      checks.add(check);
      return this;
    }

    public Builder checks(Collection<Check> more) {
      checks.addAll(more);
      return this;
    }

    /** Adds a note, unless the same is there already. */
    public Builder note(String note) {
      if (!notes.contains(note)) {
        notes.add(note);
      }
      return this;
    }

    public Builder propose(Proposal proposal) {
      proposals.add(proposal);
      return this;
    }

    public Result build() {
      return new Result(this);
    }
  }
}
