package org.keelwind.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Checkout;
import org.w3c.dom.Node;

/**
 * What a release stored opens whole in every later one. Each format version has a frozen sample.
 */
class FormatSamplesTest {
  private static final Path FORMAT_1 =
      Checkout.path("bundles/org.keelwind.model.tests/samples/format-1.fowt");

  @Test
  void formatOneOpensWhole() throws Exception {
    assertHolds(root(FORMAT_1), ProjectFiles.load(FORMAT_1));
  }

  @Test
  void formatOneSurvivesASave(@TempDir Path folder) throws Exception {
    Path copy = Files.copy(FORMAT_1, folder.resolve("copy.fowt"));
    ProjectFiles.save(ProjectFiles.load(copy));
    assertHolds(root(FORMAT_1), ProjectFiles.load(copy));
  }

  private static org.w3c.dom.Element root(Path file) throws Exception {
    var parsers = DocumentBuilderFactory.newDefaultNSInstance();
    return parsers.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
  }

  private static void assertHolds(Node stored, EObject loaded) {
    for (int i = 0; i < stored.getAttributes().getLength(); i++) {
      Node attribute = stored.getAttributes().item(i);
      if (attribute.getNamespaceURI() == null) {
        EStructuralFeature feature = feature(loaded, attribute);
        assertValue(attribute.getNodeValue(), feature, loaded.eGet(feature));
      }
    }
    Map<EStructuralFeature, Integer> seen = new HashMap<>();
    for (Node child = stored.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == Node.ELEMENT_NODE) {
        EStructuralFeature feature = feature(loaded, child);
        int index = seen.merge(feature, 1, Integer::sum) - 1;
        Object value =
            feature.isMany() ? ((List<?>) loaded.eGet(feature)).get(index) : loaded.eGet(feature);
        if (feature instanceof EAttribute) {
          assertValue(child.getTextContent(), feature, value);
        } else {
          assertHolds(child, (EObject) value);
        }
      }
    }
  }

  private static EStructuralFeature feature(EObject owner, Node named) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(named.getNodeName());
    assertNotNull(feature, owner.eClass().getName() + " has lost " + named.getNodeName());
    return feature;
  }

  private static void assertValue(String text, EStructuralFeature feature, Object value) {
    String name = feature.getEContainingClass().getName() + "." + feature.getName();
    if (!(feature instanceof EAttribute attribute)) {
      Object target = value instanceof List<?> targets ? targets.get(0) : value;
      assertEquals(text, "#" + ((Element) target).getId(), name);
      return;
    }
    String written = EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    if (value instanceof Number || value instanceof Series) {
      assertArrayEquals(numbers(text), numbers(written), name);
    } else {
      assertEquals(text, written, name);
    }
    assertEquals(
        Optional.empty(), Quantity.of(attribute).flatMap(range -> range.objection(value)), name);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
