package org.keelwind.ui.results.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Figures;
import org.keelwind.api.Proposal;
import org.keelwind.model.Elements;
import org.keelwind.model.Series;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.form.ValueText;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.run.AnalysisRun;
import org.keelwind.ui.results.run.Finished;

/** The changes that a result proposes, each with a button that makes it. */
final class ProposalBar {
  private static final int MOST_LISTED = 25;
  private static final int LONGEST_VALUE = 60;
  private final Composite bar;
  private List<Proposal> shown = List.of();

  ProposalBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(2, 0).spacing(6, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
  }

  /** Those of a result that is out of date are not offered: they rest on another model. */
  void show(Optional<AnalysisRun> run) {
    List<Proposal> next =
        run.filter(one -> !one.isStale())
            .flatMap(AnalysisRun::finished)
            .map(Finished::proposals)
            .orElse(List.of());
    if (next != shown) {
      shown = next;
      Stream.of(bar.getChildren()).forEach(Control::dispose);
      next.forEach(proposal -> add(proposal, run.orElseThrow()));
      ((GridData) bar.getLayoutData()).exclude = next.isEmpty();
      bar.setVisible(!next.isEmpty());
      bar.getParent().layout(true, true);
    }
  }

  private void add(Proposal proposal, AnalysisRun run) {
    new Label(bar, SWT.NONE).setImage(Icons.image(Icons.named("fix")));
    var words = new Label(bar, SWT.WRAP);
    List<Proposal.Edit> edits =
        proposal.edits().stream().sorted(Comparator.comparing(ProposalBar::looksTheSame)).toList();
    List<String> changes = edits.stream().limit(MOST_LISTED).map(ProposalBar::describe).toList();
    int count = proposal.edits().size();
    words.setText(
        Messages.literal(
            proposal.title()
                + "\n"
                + (count == 1
                    ? changes.get(0)
                    : Words.get("proposal.many", changes.get(0), count - 1))));
    words.setToolTipText(
        Messages.literal(String.join("\n", changes) + (count > MOST_LISTED ? "\n…" : "")));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(words);
    var apply = new Button(bar, SWT.PUSH);
    apply.setText(Words.get("proposal.apply"));
    GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(apply);
    apply.addListener(SWT.Selection, event -> run.apply(proposal));
  }

  private static boolean looksTheSame(Proposal.Edit edit) {
    return before(edit).equals(show(edit.feature(), edit.value()));
  }

  private static String before(Proposal.Edit edit) {
    EObject owner = edit.owner();
    return show(edit.feature(), owner.eIsSet(edit.feature()) ? owner.eGet(edit.feature()) : null);
  }

  private static String describe(Proposal.Edit edit) {
    EStructuralFeature feature = edit.feature();
    return Words.get(
        "proposal.edit",
        Elements.label(edit.owner()),
        Elements.words(feature),
        before(edit),
        show(feature, edit.value()));
  }

  private static String show(EStructuralFeature feature, @Nullable Object value) {
    if (value == null) {
      return Words.get("proposal.unset");
    }
    if (value instanceof List<?> many) {
      return Words.get("proposal.entries", many.size());
    }
    if (value instanceof Series series) {
      return Words.get("proposal.entries", series.size());
    }
    if (value instanceof EObject element) {
      return Elements.label(element);
    }
    // As in the file, so angles in degrees.
    String text = EcoreUtil.convertToString((EDataType) feature.getEType(), value);
    if (value instanceof Double number && Double.isFinite(number)) {
      return Figures.show(Double.parseDouble(text), ValueText.unit(feature));
    }
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
  }
}
