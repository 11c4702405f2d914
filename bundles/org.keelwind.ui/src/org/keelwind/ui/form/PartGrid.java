package org.keelwind.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Check;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Member;
import org.keelwind.model.Project;
import org.keelwind.model.Series;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Findings;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Session;

/** The parts of one class in a list, a row each. A uniform member shows its one station too. */
public final class PartGrid implements Grid {
  private static final Map<EClass, List<EStructuralFeature>> OF_ONLY_CHILD =
      Map.of(
          Literals.MEMBER,
              List.of(
                  Literals.MEMBER_STATION__DIAMETER,
                  Literals.MEMBER_STATION__WIDTH,
                  Literals.MEMBER_STATION__HEIGHT,
                  Literals.MEMBER_STATION__THICKNESS),
          Literals.LINE, List.of(Literals.SEGMENT__TYPE, Literals.SEGMENT__LENGTH));

  private final EObject owner;
  private final EReference place;
  private final EClass type;
  private final Session session;
  private final Supplier<List<Project>> files;
  private final List<EStructuralFeature> columns = new ArrayList<>();
  private final List<EObject> rows = new ArrayList<>();

  /** It shows the parts that there are now. Links may lead into the given files. */
  public PartGrid(
      EObject owner,
      EReference place,
      EClass type,
      Session session,
      Supplier<List<Project>> files) {
    this.owner = owner;
    this.place = place;
    this.type = type;
    this.session = session;
    this.files = files;
    ModelEdits.children(owner, place).stream()
        .filter(part -> part.eClass() == type)
        .forEach(rows::add);
    type.getEAllStructuralFeatures().stream().filter(PartGrid::fitsACell).forEach(columns::add);
    columns.addAll(
        type == Literals.MEMBER ? columns.indexOf(Literals.MEMBER__TWIST) : columns.size(),
        OF_ONLY_CHILD.getOrDefault(type, List.of()));
  }

  private static boolean fitsACell(EStructuralFeature feature) {
    return FieldFactory.hasField(feature)
        && feature != Literals.ELEMENT__NAME
        && feature != Literals.ELEMENT__DESCRIPTION
        && feature.getEType().getInstanceClass() != Series.class
        && !(feature instanceof EReference part && part.isContainment());
  }

  private Optional<EObject> holder(int row, int column) {
    EClass wanted = columns.get(column).getEContainingClass();
    if (wanted.isInstance(rows.get(row))) {
      return Optional.of(rows.get(row));
    }
    List<EObject> children = rows.get(row).eContents().stream().filter(wanted::isInstance).toList();
    return children.stream().findFirst().filter(only -> children.size() == 1);
  }

  @Override
  public List<EStructuralFeature> columns() {
    return columns;
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public String text(int row, int column) {
    EStructuralFeature feature = columns.get(column);
    return holder(row, column)
        .map(
            holder ->
                Choice.suits(feature)
                    ? Choice.shown(holder, feature)
                    : ValueText.format(holder, (EAttribute) feature).replaceAll("\\R|\t", " "))
        .orElse("");
  }

  @Override
  public List<String> choices(int row, int column) {
    return holder(row, column)
        .filter(holder -> Choice.suits(columns.get(column)))
        .map(
            holder ->
                Choice.of(holder, columns.get(column), files.get()).stream()
                    .map(Choice::label)
                    .toList())
        .orElse(List.of());
  }

  @Override
  public void set(int row, int column, String text) {
    EStructuralFeature feature = columns.get(column);
    EObject holder =
        holder(row, column)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Messages.get(
                            "table.notUniform", Elements.words(feature.getEContainingClass()))));
    Optional<Object> value =
        Choice.suits(feature)
            ? chosen(holder, feature, text.strip())
            : ValueText.parse(holder, (EAttribute) feature, text);
    value.ifPresentOrElse(set -> holder.eSet(feature, set), () -> holder.eUnset(feature));
  }

  private Optional<Object> chosen(EObject holder, EStructuralFeature feature, String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    List<Choice> all = Choice.of(holder, feature, files.get());
    return all.stream()
        .filter(choice -> choice.label().equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Messages.get(
                        "table.noChoice",
                        all.stream()
                            .map(Choice::label)
                            .filter(label -> !label.isEmpty())
                            .limit(12)
                            .collect(Collectors.joining(", ")))))
        .value();
  }

  @Override
  public Optional<String> objection(int row, int column, Findings findings) {
    EStructuralFeature feature = columns.get(column);
    return holder(row, column)
        .flatMap(
            holder ->
                ValueText.objection(
                        feature,
                        holder.eIsSet(feature)
                            ? Optional.of(holder.eGet(feature))
                            : Optional.empty())
                    .or(() -> findings.at(holder, feature).map(Check::message)));
  }

  @Override
  public void appendRow() {
    EObject part = EcoreUtil.create(type);
    if (part instanceof Element element) {
      element.setId(Elements.claimId(Elements.words(type), ModelEdits.idsBeside(owner)));
    }
    if (part instanceof Member member) {
      member.getStations().add(KeelwindFactory.eINSTANCE.createMemberStation());
      member.getStations().get(0).setPosition(0.0);
    } else if (part instanceof Line line) {
      line.getSegments().add(KeelwindFactory.eINSTANCE.createSegment());
    }
    ModelEdits.children(owner, place).add(part);
    rows.add(part);
  }

  @Override
  public void delete(List<Integer> doomed) {
    new ModelEdits(session).delete(doomed.stream().map(rows::get).toList());
  }

  @Override
  public EObject owner() {
    return owner;
  }

  @Override
  public Optional<EObject> element(int row) {
    return Optional.of(rows.get(row));
  }
}
