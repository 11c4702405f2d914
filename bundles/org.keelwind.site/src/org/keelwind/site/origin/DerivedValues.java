package org.keelwind.site.origin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Proposal;
import org.keelwind.model.Derivation;
import org.keelwind.model.DerivedValue;
import org.keelwind.model.DesignValues;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.SeaStates;
import org.keelwind.model.Series;
import org.keelwind.model.Site;

/** Gathers values for a site, to four digits, and proposes them together with their origin. */
public final class DerivedValues {
  private static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;
  private static final MathContext DIGITS = new MathContext(4);
  private static final String DERIVED = "Derived from ";
  private static final String OTHERS = " Others: ";

  private final Site site;
  private final List<Proposal.Edit> edits = new ArrayList<>();
  private final Map<String, String> written = new LinkedHashMap<>();
  private final Map<ReturnPeriod, DesignValues> sets = new TreeMap<>();

  public DerivedValues(Site site) {
    this.site = site;
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(DIGITS).doubleValue();
  }

  /** Angles are rounded in degrees, as the file has them. */
  private static Series rounded(EAttribute attribute, double[] values) {
    boolean angles = attribute.getEAttributeType() == Literals.ANGLE_SERIES;
    return Series.of(
        Arrays.stream(values)
            .map(one -> angles ? Math.toRadians(rounded(Math.toDegrees(one))) : rounded(one))
            .toArray());
  }

  /** A row of values of the site itself. */
  public void set(EAttribute attribute, double[] values) {
    write("", site, attribute, rounded(attribute, values));
  }

  public boolean isEmpty() {
    return written.isEmpty();
  }

  /** A value of the site itself. */
  public void set(EAttribute attribute, double value) {
    write("", site, attribute, rounded(value));
  }

  /** A design value; the site gets a set for the return period if it has none. */
  public void set(ReturnPeriod period, EAttribute attribute, double value) {
    DesignValues set =
        sets.computeIfAbsent(
            period, p -> StoredValues.extremes(site, p.getLiteral()).orElseGet(() -> newSet(p)));
    write(period.getLiteral() + "/", set, attribute, rounded(value));
  }

  /** The sea states, as a column for each of their features. */
  public void setSeaStates(Map<EAttribute, double[]> columns) {
    SeaStates states = MAKE.createSeaStates();
    columns.forEach(
        (attribute, values) ->
            write(StoredValues.SEA_STATES + "/", states, attribute, rounded(attribute, values)));
    setting(site, Literals.SITE__SEA_STATES, states);
  }

  /** Something that was used and not derived, such as an option of the run. */
  public void setting(EObject owner, EStructuralFeature feature, Object value) {
    edits.add(new Proposal.Edit(owner, feature, value));
  }

  private void write(String prefix, EObject owner, EAttribute attribute, Object value) {
    setting(owner, attribute, value);
    written.put(prefix + attribute.getName(), StoredValues.text(attribute, value));
  }

  private DesignValues newSet(ReturnPeriod period) {
    Set<String> taken = new HashSet<>();
    EcoreUtil.getRootContainer(site)
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Element element && element.getId() != null) {
                taken.add(element.getId());
              }
            });
    DesignValues set = MAKE.createDesignValues();
    set.setId(Elements.claimId("years-" + period.getLiteral(), taken));
    set.setReturnPeriod(period);
    return set;
  }

  /**
   * One step that writes the values and replaces the analysis's earlier derivation.
   *
   * @param years covered by the data
   */
  public Proposal propose(
      String analysis, String source, String digest, double years, List<String> doubts) {
    Derivation origin = MAKE.createDerivation();
    origin.setAnalysis(analysis);
    origin.setSource(source);
    origin.setDigest(digest);
    origin.setYears(rounded(years));
    if (!doubts.isEmpty()) {
      origin.setWarnings(String.join(" ", doubts));
    }
    written.forEach(
        (name, text) -> {
          DerivedValue value = MAKE.createDerivedValue();
          value.setName(name);
          value.setValue(text);
          origin.getValues().add(value);
        });
    List<Proposal.Edit> all = new ArrayList<>(edits);
    sets.forEach(
        (period, set) ->
            all.add(
                new Proposal.Edit(
                    set, Literals.DESIGN_VALUES__ORIGIN, originOf(period, set, source))));
    Stream<DesignValues> extremes =
        Stream.concat(site.getExtremes().stream(), sets.values().stream());
    all.add(new Proposal.Edit(site, Literals.SITE__EXTREMES, extremes.distinct().toList()));
    Stream<Derivation> others =
        site.getDerivations().stream().filter(old -> !analysis.equals(old.getAnalysis()));
    all.add(
        new Proposal.Edit(
            site, Literals.SITE__DERIVATIONS, Stream.concat(others, Stream.of(origin)).toList()));
    return new Proposal("Write %d derived values into the site".formatted(written.size()), all);
  }

  /** Values that stay as they were keep the origin that they had. */
  private String originOf(ReturnPeriod period, DesignValues set, String source) {
    List<String> kept =
        set.eClass().getEAllAttributes().stream()
            .filter(
                a ->
                    set.eGet(a) instanceof Double
                        && !written.containsKey(period.getLiteral() + "/" + a.getName()))
            .map(Elements::words)
            .toList();
    String old = Objects.requireNonNullElse(set.getOrigin(), "not stated");
    String before =
        old.contains(OTHERS) ? old.substring(old.indexOf(OTHERS) + OTHERS.length()) : old;
    return DERIVED
        + source
        + (kept.isEmpty() ? "." : ", except " + String.join(", ", kept) + "." + OTHERS + before);
  }
}
