package org.overhear.testbeds.formats;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** GraphML. A document type is never read, so no entity is resolved or expanded. */
final class GraphMl {
  private final XMLStreamReader xml;
  private final Place file;
  private final int skippedLines;
  private final GraphBuilder graph;

  /** Whether each declared key holds the cost. NetworkX declares one for each type of number. */
  private final Map<String, Boolean> keys = new HashMap<>();

  private @Nullable String costName;
  private boolean inCostKey;
  private double defaultCost = GraphBuilder.DEFAULT_COST;
  private @Nullable OpenEdge edge;
  private int depth;

  private record OpenEdge(String source, String target, double cost, Place place) {}

  private GraphMl(XMLStreamReader xml, Place file, int skippedLines, GraphBuilder graph) {
    this.xml = xml;
    this.file = file;
    this.skippedLines = skippedLines;
    this.graph = graph;
  }

  static void read(String text, Place file, GraphBuilder graph) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    int start = text.indexOf('<');
    int skipped = (int) text.chars().limit(start).filter(c -> c == '\n').count();
    try {
      new GraphMl(
              factory.createXMLStreamReader(new StringReader(text.substring(start))),
              file,
              skipped,
              graph)
          .document();
    } catch (XMLStreamException e) {
      String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber() + skipped;
      throw file.atLine(line)
          .bad(
              "not valid XML: "
                  + Words.printable(problem)
                  + " Correct it; entities are never resolved.");
    }
  }

  private Place here() {
    return file.atLine(xml.getLocation().getLineNumber() + skippedLines);
  }

  private void document() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (depth == 0 && !xml.getLocalName().equals("graphml")) {
          throw here()
              .bad(
                  "this XML is "
                      + Words.quote(xml.getLocalName())
                      + ", not GraphML. Export the graph as GraphML.");
        }
        Limits.check(++depth, Limits.NESTING, "levels of nesting", here());
        start();
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        if (edge != null && xml.getLocalName().equals("edge")) {
          graph.edge(edge.source(), edge.target(), edge.cost(), edge.place());
          edge = null;
        }
      }
    }
  }

  private void start() throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "key" -> key();
      case "graph" -> {
        if (optional("edgedefault").equals("directed")) {
          graph.directed(here());
        }
      }
      case "default" -> defaultCost = inCostKey ? cost() : defaultCost;
      case "node" -> graph.node(required("id"), here());
      case "edge" ->
          edge = new OpenEdge(required("source"), required("target"), defaultCost, here());
      case "hyperedge" -> graph.omissions().add("hyperedges left out", here());
      case "data" -> {
        if (edge != null && holdsCost(optional("key"))) {
          edge = new OpenEdge(edge.source(), edge.target(), cost(), edge.place());
        }
      }
      default -> {}
    }
  }

  private void key() {
    String name = optional("attr.name");
    inCostKey =
        (costName == null ? GraphBuilder.isCost(name) : costName.equals(name))
            && !optional("for").equals("node")
            && !optional("for").equals("graph");
    costName = inCostKey ? name : costName;
    keys.merge(optional("id"), inCostKey, Boolean::logicalOr);
    Limits.check(keys.size(), Limits.NODES, "keys", here());
  }

  /** A key that was never declared is known by its id. */
  private boolean holdsCost(String key) {
    return keys.getOrDefault(key, costName == null && GraphBuilder.isCost(key));
  }

  /** Reads to the end of the element. */
  private double cost() throws XMLStreamException {
    depth--;
    String text = xml.getElementText().strip();
    return text.isEmpty() ? defaultCost : Numbers.parse(text, here());
  }

  private String optional(String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  private String required(String attribute) {
    if (optional(attribute).isEmpty()) {
      throw here()
          .bad("this " + xml.getLocalName() + " has no " + attribute + ". Add the attribute.");
    }
    return optional(attribute);
  }
}
