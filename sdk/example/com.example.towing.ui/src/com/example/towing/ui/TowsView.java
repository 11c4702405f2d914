package com.example.towing.ui;

import com.example.towing.BollardPull;
import com.example.towing.TowPlan;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.model.Unit;
import org.keelwind.ui.api.DesignView;
import org.keelwind.ui.api.OpenDesign;

/** A view with widgets of its own: each unit's verdict, and an edit that can be undone. */
public final class TowsView extends DesignView {
  private static final double FIRST_PULL = 1.5e6; // N
  private static final double FIRST_DRAG_AREA = 800; // m²

  private Table table;
  private List<OpenDesign> shown = List.of();

  @Override
  protected void fill(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String title : List.of("Unit", "Verdict", "Finding")) {
      new TableColumn(table, SWT.NONE).setText(title);
    }
    table.addListener(SWT.DefaultSelection, event -> ((Runnable) event.item.getData()).run());
    var addPlans =
        new Action("Add Missing Plans") {
          @Override
          public void run() {
            shown.forEach(design -> design.edit(getText(), () -> addPlans(design)));
          }
        };
    getViewSite().getActionBars().getToolBarManager().add(addPlans);
  }

  private static void addPlans(OpenDesign design) {
    for (Unit unit : TowPlan.units(design.project())) {
      if (TowPlan.of(unit).isEmpty()) {
        TowPlan.addTo(unit, FIRST_PULL, FIRST_DRAG_AREA);
      }
    }
  }

  @Override
  protected void show(List<OpenDesign> designs) {
    shown = designs;
    table.removeAll();
    for (OpenDesign design : designs) {
      for (Check check : design.result(BollardPull.ID).map(Result::checks).orElse(List.of())) {
        String verdict = design.isStale() ? "checking…" : check.verdict().key();
        var row = new TableItem(table, SWT.NONE);
        row.setText(new String[] {check.location().element(), verdict, check.message()});
        row.setData((Runnable) () -> design.reveal(check.location()));
      }
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
    }
  }
}
