package org.keelwind.cli.format;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.Run;
import org.keelwind.report.review.Acceptance;

/** JUnit XML: a suite for each analysis and a case for each check. */
public final class JunitFormat {
  private final XMLStreamWriter xml;
  private final Set<Verdict> failing;
  private final Acceptance acceptance;
  private final Map<List<String>, Integer> names = new HashMap<>();

  private JunitFormat(XMLStreamWriter xml, Set<Verdict> failing, Acceptance acceptance) {
    this.acceptance = acceptance;
    this.xml = xml;
    this.failing = failing;
  }

  /**
   * A check that is not assessed is skipped unless it fails, and so is an accepted finding; neither
   * shows as passed.
   */
  public static String checks(List<Outcome> outcomes, Set<Verdict> failing, Acceptance acceptance) {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitFormat(xml, failing, acceptance).write(outcomes);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void write(List<Outcome> outcomes) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("testsuites", 0);
    counts("keelwind", outcomes.stream().flatMap(o -> o.result().checks().stream()).toList());
    for (Outcome outcome : outcomes) {
      open("testsuite", 1);
      counts(outcome.analysis(), outcome.result().checks());
      for (Check check : outcome.result().checks()) {
        write(check);
      }
      close(1);
    }
    close(0);
  }

  private void counts(String name, List<Check> checks) throws XMLStreamException {
    attribute("name", name);
    attribute("tests", checks.size());
    attribute("failures", count(checks, "failure"));
    attribute("errors", count(checks, "error"));
    attribute("skipped", count(checks, "skipped"));
  }

  private long count(List<Check> checks, String tag) {
    return checks.stream().filter(check -> tag(check).equals(Optional.of(tag))).count();
  }

  private Optional<String> tag(Check check) {
    if (check.rule().equals(Run.FAULT)) {
      return Optional.of("error");
    }
    if (acceptance.accepts(check)) {
      return Optional.of("skipped");
    }
    if (failing.contains(check.verdict())) {
      return Optional.of("failure");
    }
    return check.verdict() == Verdict.NOT_ASSESSED || check.verdict() == Verdict.NOT_APPLICABLE
        ? Optional.of("skipped")
        : Optional.empty();
  }

  private void write(Check check) throws XMLStreamException {
    open("testcase", 2);
    attribute("classname", check.rule().id());
    // Some servers keep only the last case of a name, which could hide a failure.
    int count =
        names.merge(List.of(check.rule().id(), check.location().element()), 1, Integer::sum);
    attribute("name", check.location().element() + (count > 1 ? " (" + count + ")" : ""));
    if (check.location().file().isPresent()) {
      attribute("file", PlainText.path(check.location().file().get()));
    }
    String account =
        check.verdict().key()
            + ": "
            + check.message()
            + acceptance.reason(check).map(reason -> " Accepted: " + reason).orElse("");
    Optional<String> tag = tag(check);
    open(tag.orElse("system-out"), 3);
    if (tag.isPresent()) {
      attribute("message", account);
    }
    xml.writeCharacters(PlainText.printable(PlainText.place(check.location()) + " " + account));
    xml.writeEndElement();
    close(2);
  }

  private void open(String name, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(name);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, PlainText.printable(value.toString()));
  }
}
