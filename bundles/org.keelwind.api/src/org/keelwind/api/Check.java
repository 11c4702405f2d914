package org.keelwind.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.keelwind.api.Criterion.Standing;

/** The verdict of one rule on one element. Begin one with {@link Rule#on}. */
public final class Check {
  private final Rule rule;
  private final Location location;
  private final Verdict verdict;
  private final OptionalDouble demand;
  private final OptionalDouble capacity;
  private final String unit;
  private final String message;
  private final List<Criterion> criteria;
  private final List<Value> inputs;

  private Check(Builder builder, Verdict verdict, String message) {
    rule = builder.rule;
    location = builder.location;
    demand = finite(builder.demand);
    capacity = finite(builder.capacity);
    unit = builder.unit;
    criteria = List.copyOf(builder.criteria);
    inputs = List.copyOf(builder.inputs);
    this.verdict = verdict;
    this.message = message + caveats(criteria);
  }

  private Check(Check other, Rule rule, String message) {
    this.rule = rule;
    location = other.location;
    verdict = other.verdict;
    demand = other.demand;
    capacity = other.capacity;
    unit = other.unit;
    criteria = other.criteria;
    inputs = other.inputs;
    this.message = message;
  }

  /** The same finding under another rule, with one more sentence in its message. */
  public Check under(Rule other, String sentence) {
    return new Check(this, other, message + " " + sentence);
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** In the message itself, so that no view or format can show the verdict without them. */
  private static String caveats(List<Criterion> criteria) {
    StringBuilder text = new StringBuilder();
    for (Criterion criterion : criteria) {
      if (criterion.standing() == Standing.UNVERIFIED) {
        text.append(" [unverified: ").append(criterion.describe()).append(']');
      } else if (criterion.standing() == Standing.OVERRIDDEN) {
        text.append(" [overridden: ").append(criterion.describe()).append(']');
      }
    }
    criteria.stream()
        .filter(criterion -> criterion.standing() == Standing.OVERRIDDEN)
        .map(Criterion::source)
        .distinct()
        .forEach(source -> text.append(" [source: ").append(source).append(']'));
    return text.toString();
  }

  public Rule rule() {
    return rule;
  }

  public Location location() {
    return location;
  }

  public Verdict verdict() {
    return verdict;
  }

  public OptionalDouble demand() {
    return demand;
  }

  public OptionalDouble capacity() {
    return capacity;
  }

  /** Demand over capacity; empty without both, or where the capacity is not positive. */
  public OptionalDouble utilisation() {
    return demand.isPresent() && capacity.orElse(0) > 0
        ? finite(demand.getAsDouble() / capacity.getAsDouble())
        : OptionalDouble.empty();
  }

  /** The unit of demand and capacity. */
  public String unit() {
    return unit;
  }

  public String message() {
    return message;
  }

  /** The factors and limits behind the verdict. */
  public List<Criterion> criteria() {
    return criteria;
  }

  /** The figures that went into the rule's formula. */
  public List<Value> inputs() {
    return inputs;
  }

  @Override
  public String toString() {
    return verdict.key() + " " + rule.id() + " " + location.element() + ": " + message;
  }

  /** Gathers the grounds of a verdict. A pass that rests on a NaN comes out as not assessed. */
  public static final class Builder {
    private final Rule rule;
    private final Location location;
    private final List<Criterion> criteria = new ArrayList<>();
    private final List<Value> inputs = new ArrayList<>();
    private double demand = Double.NaN;
    private double capacity = Double.NaN;
    private String unit = "";
    private boolean measured;

    Builder(Rule rule, Location location) {
      this.rule = rule;
      this.location = location;
    }

    /** Records criteria, as {@link AnalysisContext#criterion} gave them. */
    public Builder using(Criterion... used) {
      return using(List.of(used));
    }

    public Builder using(List<Criterion> used) {
      used.stream().filter(one -> !criteria.contains(one)).forEach(criteria::add);
      return this;
    }

    /** Records a figure that a reader needs to retrace the verdict. */
    public Builder input(String name, double value, String valueUnit) {
      inputs.add(Value.of(name, value, valueUnit));
      return this;
    }

    /**
     * Sets what is asked and what there is. For a rule of the form "at least", the demand is the
     * required value and the capacity is the design's.
     */
    public Builder compare(double newDemand, double newCapacity, String newUnit) {
      demand = newDemand;
      capacity = newCapacity;
      unit = newUnit;
      measured = true;
      return this;
    }

    /** Passes if the demand is at most the capacity, and fails if it is above. */
    public Check judge(String message) {
      return judged(demand <= capacity, message);
    }

    /** Passes only if the demand is below the capacity. */
    public Check judgeStrictly(String message) {
      return judged(demand < capacity, message);
    }

    private Check judged(boolean met, String message) {
      if (!measured) {
        throw new IllegalStateException("Call compare before judging " + rule.id());
      }
      return met || Double.isNaN(demand) || Double.isNaN(capacity) ? pass(message) : fail(message);
    }

    /** For a rule with nothing to compare. */
    public Check pass(String message) {
      if (demand > capacity) {
        return fail(message);
      }
      boolean sound =
          (!measured || Double.isFinite(demand) && Double.isFinite(capacity))
              && inputs.stream()
                  .flatMapToDouble(input -> Arrays.stream(input.numbers()))
                  .noneMatch(Double::isNaN);
      if (!sound) {
        return notAssessed("A figure is not a finite number. " + message);
      }
      return new Check(this, Verdict.PASS, message);
    }

    public Check fail(String message) {
      return new Check(this, Verdict.FAIL, message);
    }

    public Check warn(String message) {
      return new Check(this, Verdict.WARNING, message);
    }

    public Check notApplicable(String reason) {
      return new Check(this, Verdict.NOT_APPLICABLE, reason);
    }

    /** The reason names the input that is missing, or the solver that found no answer. */
    public Check notAssessed(String reason) {
      return new Check(this, Verdict.NOT_ASSESSED, reason);
    }
  }
}
