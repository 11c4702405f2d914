package org.keelwind.ui.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.PathField;

/** Says what the columns of a table hold, where their names do not. */
final class ColumnsPage extends WizardPage {
  private static final int MAX_COLUMNS = 80;

  private record Row(String column, Combo field, Text unit) {}

  private final ImportWizard wizard;
  private final List<Row> rows = new ArrayList<>();
  private @Nullable Combo kinds;
  private @Nullable Composite table;

  ColumnsPage(ImportWizard wizard) {
    super("columns", Messages.get("import.columns.heading"), null);
    this.wizard = wizard;
    setDescription(Messages.get("import.columns.help"));
  }

  @Override
  public void createControl(Composite parent) {
    Composite grid = PathField.grid(parent);
    PathField.label(grid, "import.kind");
    kinds = new Combo(grid, SWT.READ_ONLY);
    kinds.setItems(Stream.of(TableKind.values()).map(TableKind::title).toArray(String[]::new));
    kinds.addListener(SWT.Selection, event -> offerFields());
    var scroller = new ScrolledComposite(grid, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(600, 260).applyTo(scroller);
    table = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(12, 4).applyTo(table);
    scroller.setContent(table);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    setControl(grid);
  }

  void show(TableSample sample, TableKind kind) {
    Composite grid = Objects.requireNonNull(table);
    Stream.of(grid.getChildren()).forEach(Control::dispose);
    rows.clear();
    for (String heading : List.of("column", "values", "holds", "unit")) {
      PathField.label(grid, "import.columns." + heading).setFont(JFaceResources.getBannerFont());
    }
    sample.columns().entrySet().stream()
        .limit(MAX_COLUMNS)
        .forEach(
            column -> {
              new Label(grid, SWT.NONE).setText(Messages.literal(column.getKey()));
              var values = new Label(grid, SWT.NONE);
              values.setText(Messages.literal(String.join("   ", column.getValue())));
              GridDataFactory.swtDefaults()
                  .align(SWT.FILL, SWT.CENTER)
                  .grab(true, false)
                  .hint(120, SWT.DEFAULT)
                  .applyTo(values);
              Ink.QUIET.paint(values);
              var row =
                  new Row(
                      column.getKey(), new Combo(grid, SWT.READ_ONLY), new Text(grid, SWT.BORDER));
              GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(row.field);
              GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(row.unit);
              row.field.addListener(SWT.MouseWheel, event -> event.doit = false);
              row.field.addListener(SWT.Selection, event -> validate());
              rows.add(row);
            });
    Objects.requireNonNull(kinds).select(kind.ordinal());
    offerFields();
    ((ScrolledComposite) grid.getParent())
        .setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    grid.layout();
  }

  private List<String> fields() {
    return TableKind.values()[Objects.requireNonNull(kinds).getSelectionIndex()].fields();
  }

  private void offerFields() {
    for (Row row : rows) {
      row.field.setItems(
          Stream.concat(Stream.of("automatic"), fields().stream())
              .map(id -> Messages.get("import.field." + id))
              .toArray(String[]::new));
      row.field.select(0);
    }
    validate();
  }

  private List<Row> mapped() {
    return rows.stream().filter(row -> row.field.getSelectionIndex() > 0).toList();
  }

  private void validate() {
    rows.forEach(row -> row.unit.setEnabled(row.field.getSelectionIndex() > 0));
    boolean twice = choices().size() < mapped().size();
    setErrorMessage(twice ? Messages.get("import.columns.twice") : null);
    setPageComplete(!twice);
  }

  /** The column for each field that has been given one, with its unit in square brackets. */
  Map<String, String> choices() {
    Map<String, String> choices = new LinkedHashMap<>();
    for (Row row : mapped()) {
      String unit = row.unit.getText().strip();
      choices.put(
          fields().get(row.field.getSelectionIndex() - 1),
          unit.isEmpty()
              ? row.column
              : row.column.replaceFirst("\\s*[(\\[].*[)\\]]$", "") + "[" + unit + "]");
    }
    return choices;
  }

  @Override
  public boolean canFlipToNextPage() {
    return isPageComplete();
  }

  @Override
  public @Nullable IWizardPage getNextPage() {
    return wizard.afterColumns().orElse(null);
  }
}
