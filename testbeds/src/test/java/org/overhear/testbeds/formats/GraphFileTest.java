package org.overhear.testbeds.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.overhear.core.spec.Topology;
import org.overhear.core.spec.Topology.Edge;

class GraphFileTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Layout read(String text) throws IOException {
    return GraphFile.read(Files.writeString(folder.resolve("g"), text), warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a comment\n1 2 2.5\n\n2\t10 # another\n",
        "1  2 2,5\n2 10 1",
        "1 2 {'weight': 2.5}\n2 10 {}",
        "1 2 {'Weight': np.float64(2.5)}\n2 10 {'weight': '1'}",
        "# An undirected graph [2 edges]\n1 2 2.5\n2 10",
        "u,v,w\n1,2,2.5\n2,10,1",
        "Source Node;Target Node;Cost\n1;2;2,500\n2;10;1,0",
        "<graphml><key id='a' for='edge' attr.name='weight' attr.type='double'/>"
            + "<key id='b' for='edge' attr.name='weight' attr.type='long'/><key id='c' attr.name='cost'/>"
            + "<edge source='1' target='2'><data key='b'>2.5</data><data key='c'>9</data></edge>"
            + "<edge source='2' target='10'><data key='a'>1</data></edge></graphml>",
        "<graphml><edge source='1' target='2'><data key='weight'>2.5</data></edge><edge source='2' target='10'/></graphml>",
        "{\"type\": \"NetworkCollection\", \"collection\": [{\"nodes\": [{\"id\": 1, \"lat\": NaN}, 2, 10],"
            + " \"links\": [{\"source\": 1, \"target\": 2, \"cost\": 2.5}, {\"source\": 2, \"target\": 10}]}]}",
        "Weight;Target;Source\n2,5;2;1\n;;\n;10;2",
        "\"1\", \"2\", 2.5\n10, 2,",
        "Creator \"x [\" graph [ node [ id 1 label \"a {[b\" ] node [ id 10 ] node [ id 2 graphics [ id 9 ] ]"
            + " edge [ source 1 target 2 weight 2.5 ] edge [ source 2 target 10 ] ]",
        "\n<?xml version='1.0'?><graphml><key id='w' for='edge' attr.name='weight'><default>2.5</default></key>"
            + "<graph><edge source='1' target='2'/><node id='1'/><node id='2'/><node id='10'/>"
            + "<edge source='2' target='10'><data key='w'>1</data></edge></graph></graphml>",
        "{\"links\": [{\"source\": 1, \"target\": \"2\", \"cost\": 2.5, \"properties\": {\"cost\": 9}},"
            + " {\"source\": 2, \"target\": 10}]}"
      })
  void everyFormatGivesTheSameGraph(String text) throws IOException {
    assertThat(read(text))
        .isEqualTo(
            new Layout(
                List.of("1", "2", "10"),
                new Topology.Graph(List.of(new Edge(0, 1, 2.5), new Edge(1, 2, 1)))));
    assertThat(warnings).isEmpty();
  }

  @Test
  void allThatIsMergedOrLeftOutSharesOneWarning() throws IOException {
    Layout layout = read("My network\n1 2 5\n2 1 3\n3 3\n1 2 4\n");
    assertThat(layout)
        .isEqualTo(
            new Layout(List.of("1", "2", "3"), new Topology.Graph(List.of(new Edge(0, 1, 3)))));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("lowest cost: 2 (first on line 3)", "self-loops left out: 1 (line 4)", "title");
  }

  @Test
  void namesAreKeptAsWritten() throws IOException {
    assertThat(read("no yes\nyes 007\n007 7").names()).containsExactly("no", "yes", "007", "7");
    assertThat(read("node1 node2\nnode2 node3").names()).containsExactly("node1", "node2", "node3");
    assertThat(read("Perth,+AU1 Oslo,+NO2 2.5").names()).containsExactly("Perth,+AU1", "Oslo,+NO2");
    assertThat(read("Router 1,Router 2").names()).containsExactly("Router 1", "Router 2");
    assertThat(read("New York\tSt. Louis\n").names()).containsExactly("New York", "St. Louis");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(0, 0) (0, 1) {'weight': 2}\n(0, 1) (1, 1) {}",
        "(0, 0) (0, 1) 2\n(0, 1) (1, 1)",
        "{\"nodes\": [{\"id\": [0, 0]}, {\"id\": [0, 1]}, {\"id\": [1, 1]}], \"links\": [{\"source\": [0, 0],"
            + " \"target\": [0, 1], \"weight\": 2}, {\"source\": [0, 1], \"target\": [1, 1]}]}"
      })
  void tuplesNameTheNodesOfAGrid(String text) throws IOException {
    assertThat(read(text))
        .isEqualTo(
            new Layout(
                List.of("(0, 0)", "(0, 1)", "(1, 1)"),
                new Topology.Graph(List.of(new Edge(0, 1, 2), new Edge(1, 2, 1)))));
    assertThat(warnings).isEmpty();
  }

  @Test
  void theCountsAndPositionsOfInetAreNotEdges() throws IOException {
    assertThat(read("4 2\n0\t70\t15\n1\t2\t3\n2\t9\t80\n3\t1\t1\n0\t1\t5\n1\t2\t7\n"))
        .isEqualTo(
            new Layout(
                List.of("0", "1", "2", "3"),
                new Topology.Graph(List.of(new Edge(0, 1, 5), new Edge(1, 2, 7)))));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("positions left out: 5 (first on line 1)");
  }

  @Test
  void aFirstLineIsTakenForCountsOnlyIfItCannotBeAnEdge() throws IOException {
    assertThat(read("4 3\n3 2\n2 1\n1 0").names()).containsExactly("0", "1", "2", "3", "4");
    assertThat(warnings).isEmpty();
    assertThat(read("4 5\n1 2\n2 3\n3 4\n4 1\n1 3").names()).containsExactly("1", "2", "3", "4");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("counts of nodes and edges: 1 (line 1)");
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path cost = Files.writeString(folder.resolve("cost"), "7");
    String xml =
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM '%s'>]><graphml><key id='w' attr.name='weight'/><graph><edge source='a' target='b'><data key='w'>&x;</data></edge></graph></graphml>";
    assertThatThrownBy(() -> read(xml.formatted(cost.toUri())))
        .hasMessageContaining("entities are never resolved");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'links': [{'source': 0, 'target': 1}], 'nodes': [{'id': 'a'}, {'id': 'b'}]}",
        "{'batadv': {'nodes': [{'node_id': 'x', 'id': 'a'}, {'id': 'b'}], 'links': [{'source': 0, 'target': 1}]}}",
        "{'nodes': [{'node_id': 'a'}, {'id': 'b', 'name': 'y'}], 'links': [{'source': 'a', 'target': 'y'}]}"
      })
  void aLinkMayNameItsEndsByPositionOrAnotherName(String json) throws IOException {
    assertThat(read(json.replace('\'', '"')))
        .isEqualTo(new Layout(List.of("a", "b"), new Topology.Graph(List.of(new Edge(0, 1, 1)))));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,distance~a,b,7                                                   | unknown columns left out (distance)
          node1,node2~a,b                                                          | title or header
          from to~a b 1                                                            | though the header has two
          graph [ directed 1 edge [ source "a" target "b" ] ]                      | two-way
          <graphml><graph edgedefault="directed"><edge source="a" target="b"/></graph></graphml> | two-way
          {"directed": true, "links": [{"source": "a", "target": "b"}]}            | two-way
          """)
  void nothingIsLeftOutOrAssumedInSilence(String text, String warning) throws IOException {
    assertThat(read(text.replace('~', '\n')))
        .isEqualTo(new Layout(List.of("a", "b"), new Topology.Graph(List.of(new Edge(0, 1, 1)))));
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void otherCostsShowWhichMarkIsForThousands() throws IOException {
    assertThat(read("a;b;1.200\nb;c;2,5").topology())
        .isEqualTo(new Topology.Graph(List.of(new Edge(0, 1, 1200), new Edge(1, 2, 2.5))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 2~2 3 -1                                      | negative
          1 2~2 3 {'weight': None}                        | is not a number
          ~target,weight~b,2                              | only one end
          1 2~2 3 4 5                                     | expected an edge
          graph [~node [ id 1                             | never closed
          graph [~edge [ source 1 ] ]                     | no target
          <graphml>~<edge source="a"/></graphml>          | no target
          <graphml>~<node id="a">                         | not valid XML
          {"links": [~{"source": 1}]}                     | lacks an end
          {"links": [~{"source": 1, "source": 2}]}        | Duplicate
          """)
  void aMistakeGetsItsLine(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'))).hasMessageContainingAll("g:2: ", cause);
  }
}
