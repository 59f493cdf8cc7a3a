package org.overhear.testbeds.conform;

import java.io.StringWriter;
import java.time.Duration;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.overhear.testbeds.conform.Results.Timed;
import org.overhear.testbeds.conform.play.Verdict;
import org.overhear.testbeds.conform.play.Verdict.Status;
import org.overhear.testbeds.input.Words;

/** The report that CI systems read: one suite, with a test case for each script. */
final class JunitXml {

  private JunitXml() {}

  static String of(Results results) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "overhear conform");
      xml.writeAttribute("tests", Integer.toString(results.all().size()));
      xml.writeAttribute("failures", Long.toString(results.count(Status.FAILED)));
      xml.writeAttribute("errors", "0");
      xml.writeAttribute("skipped", Long.toString(results.count(Status.SKIPPED)));
      xml.writeAttribute(
          "time",
          seconds(results.all().stream().map(Timed::took).reduce(Duration.ZERO, Duration::plus)));
      for (Timed result : results.all()) {
        xml.writeCharacters("\n  ");
        writeCase(result, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("a string cannot fail to be written", e);
    }
    return text + "\n";
  }

  private static void writeCase(Timed result, XMLStreamWriter xml) throws XMLStreamException {
    Verdict verdict = result.verdict();
    String file = legal(verdict.script().name());
    int slash = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", slash <= 0 ? "scripts" : file.substring(0, slash));
    xml.writeAttribute("name", file.substring(slash + 1));
    xml.writeAttribute("file", file);
    xml.writeAttribute("time", seconds(result.took()));
    if (verdict.status() != Status.PASSED) {
      xml.writeStartElement(verdict.status() == Status.FAILED ? "failure" : "skipped");
      xml.writeAttribute("message", legal(verdict.message()));
      for (String line : verdict.trace().get()) {
        xml.writeCharacters(legal(line) + "\n");
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private static String legal(String text) {
    return Words.printable(text).replaceAll("[\\uFFFE\\uFFFF]", "?");
  }

  private static String seconds(Duration duration) {
    return String.format(Locale.ROOT, "%.3f", duration.toMillis() / 1e3);
  }
}
