package org.keelwind.ui.results.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.keelwind.api.Option;
import org.keelwind.core.design.Farm;
import org.keelwind.ui.Background;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.run.AnalysisRun;

/** A field for each option of an analysis, with its help, or what is wrong with it, beside it. */
final class OptionForm {
  private static final int LEAST_HEIGHT = 70;
  private static final int FIELD_WIDTH = 150;
  private static final int ROOM_ABOVE = 84;
  private final ScrolledComposite scroller;
  private final Runnable enter;
  private final List<Field> fields = new ArrayList<>();
  private Optional<AnalysisRun> run = Optional.empty();
  private List<String> units = List.of();
  private boolean alone;

  private record Field(Option<?> option, Control control, Label note) {
    String text() {
      return control instanceof Combo choice ? choice.getText() : ((Text) control).getText();
    }
  }

  /** Enter in a field runs the action. */
  OptionForm(Composite parent, Runnable enter) {
    this.enter = enter;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.BORDER);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    parent.addListener(SWT.Resize, event -> Background.later(scroller, this::fit));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).exclude(true).applyTo(scroller);
  }

  /** Takes the run whose options are shown, or none to fold the form away. */
  void show(Optional<AnalysisRun> next, List<String> unitIds) {
    Optional<AnalysisRun> wanted = next.filter(one -> !one.analysis().options().isEmpty());
    if (!wanted.equals(run) || !units.equals(unitIds)) {
      commit();
      fields.clear();
      run = wanted;
      units = unitIds;
      scroller.setContent(null);
      Stream.of(scroller.getChildren()).forEach(Control::dispose);
      run.ifPresent(this::build);
      scroller.setVisible(run.isPresent());
    }
    run.ifPresent(shown -> fields.forEach(field -> refresh(field, shown)));
    alone = run.flatMap(AnalysisRun::finished).isEmpty();
    fit();
  }

  /** Hands the run what is still being typed. */
  void commit() {
    run.ifPresent(shown -> fields.forEach(field -> shown.type(field.option, field.text())));
  }

  /** It takes the whole view until there is a result, and then a third. */
  private void fit() {
    Control content = scroller.getContent();
    int width = Math.max(3 * FIELD_WIDTH, scroller.getClientArea().width);
    int height =
        content == null || content.isDisposed() ? 0 : content.computeSize(width, SWT.DEFAULT).y;
    scroller.setMinHeight(height);
    int room = scroller.getParent().getSize().y;
    int most = Math.max(LEAST_HEIGHT, alone ? room - ROOM_ABOVE : room / 3);
    var place = (GridData) scroller.getLayoutData();
    if (place.heightHint != Math.min(most, height) || place.exclude != run.isEmpty()) {
      place.heightHint = Math.min(most, height);
      place.exclude = run.isEmpty();
      scroller.getParent().layout();
    }
  }

  private void build(AnalysisRun shown) {
    var form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 3).spacing(6, 2).applyTo(form);
    for (Option<?> option : shown.analysis().options()) {
      new Label(form, SWT.NONE)
          .setText(Messages.literal(Messages.capitalised(option.name().replace('-', ' '))));
      Control control = control(form, option, shown);
      boolean browses = AnalysisRun.takesFile(option);
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .hint(FIELD_WIDTH, SWT.DEFAULT)
          .span(browses ? 1 : 2, 1)
          .applyTo(control);
      if (browses && control instanceof Text text) {
        var browse = new ToolItem(new ToolBar(form, SWT.FLAT), SWT.PUSH);
        browse.setImage(Icons.image(Icons.named("open")));
        browse.setToolTipText(Words.get("option.browse"));
        browse.addListener(SWT.Selection, event -> browse(text, option, shown));
      }
      var note = new Label(form, SWT.WRAP);
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(1, SWT.DEFAULT)
          .applyTo(note);
      var field = new Field(option, control, note);
      fields.add(field);
      control.addListener(
          control instanceof Combo ? SWT.Selection : SWT.FocusOut,
          event -> shown.type(option, field.text()));
    }
    scroller.setContent(form);
  }

  private Control control(Composite form, Option<?> option, AnalysisRun shown) {
    List<String> choices = option == Farm.UNIT ? units : option.choices();
    if (choices.isEmpty() || option.isRepeatable() || AnalysisRun.takesFile(option)) {
      var text = new Text(form, SWT.BORDER);
      text.setMessage(option.isRepeatable() ? option.label() + "; ..." : option.label());
      text.addListener(SWT.DefaultSelection, event -> enter.run());
      return text;
    }
    var choice = choice(form);
    choice.setItems(
        Stream.of(List.of(""), choices, List.of(shown.typed(option)))
            .flatMap(List::stream)
            .distinct()
            .toArray(String[]::new));
    return choice;
  }

  /** On GTK the list of a combo that inherits its background is black. */
  static Combo choice(Composite parent) {
    var choice = new Combo(parent, SWT.READ_ONLY);
    choice.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    return choice;
  }

  private void browse(Text text, Option<?> option, AnalysisRun shown) {
    var dialog = new FileDialog(text.getShell(), SWT.OPEN);
    dialog.setFilterPath(String.valueOf(shown.design().getParent()));
    String file = dialog.open();
    if (file != null && !text.isDisposed()) {
      text.setText(
          option.isRepeatable() && !text.getText().isBlank() ? text.getText() + "; " + file : file);
      shown.type(option, text.getText());
    }
  }

  /** Another view of the same analysis may have set the option. */
  private static void refresh(Field field, AnalysisRun shown) {
    String typed = shown.typed(field.option);
    if (!field.control.isFocusControl() && !field.text().equals(typed)) {
      if (field.control instanceof Combo choice) {
        choice.select(choice.indexOf(typed));
      } else {
        ((Text) field.control).setText(typed);
      }
    }
    Optional<String> objection = shown.objection(field.option);
    String note = Messages.literal(objection.orElse(field.option.help()));
    if (!note.equals(field.note.getText())) {
      field.note.setText(note);
      (objection.isPresent() ? Ink.ERROR : Ink.QUIET).paint(field.note);
      field.note.requestLayout();
    }
  }
}
