package org.keelwind.ui.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Table;
import org.keelwind.core.output.Csv;

class RowOrderTest {
  private final RowOrder order =
      new RowOrder(
          Rows.of(
              Table.builder("lines", "Lines")
                  .column("Line", "")
                  .column("Tension", "kN")
                  .row("Chain A", 10.0)
                  .row("Rope B", Double.NaN)
                  .row("chain C", 9)
                  .row("Rope D", 100.0)
                  .build()));

  private List<Integer> rows() {
    return IntStream.range(0, order.size()).map(order::row).boxed().toList();
  }

  @Test
  void sortsByValueWithEmptyCellsLastAndThenRestoresTheOrder() {
    order.cycleSort(1);
    assertEquals(List.of(2, 0, 3, 1), rows());
    order.cycleSort(1);
    assertEquals(List.of(3, 0, 2, 1), rows());
    order.cycleSort(1);
    assertEquals(List.of(0, 1, 2, 3), rows());
  }

  @Test
  void exportsTheRowsThatAreShown() {
    order.cycleSort(1);
    order.filter(" CHAIN ");
    assertEquals("Line,Tension [kN]\nchain C,9\nChain A,10\n", Csv.of(order.asShown("lines")));
  }

  @Test
  void filterNeedsEveryWord() {
    order.filter("10 rope");
    assertEquals(List.of(3), rows());
    order.filter("");
    assertEquals(List.of(0, 1, 2, 3), rows());
  }

  @Test
  void copiesNumbersUnroundedAndTextAsText() {
    assertEquals("-1.23457", CellText.shown(-1.23456789));
    assertEquals(
        "-1.23456789\t'=A1\ta b\t" + System.lineSeparator(),
        CellText.line(List.of(-1.23456789, "=A1", "a\tb", Double.NaN)));
  }
}
