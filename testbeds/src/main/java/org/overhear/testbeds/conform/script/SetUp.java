package org.overhear.testbeds.conform.script;

import java.util.ArrayList;
import java.util.List;
import org.overhear.testbeds.input.Value;
import org.overhear.wire.Address;

/**
 * What a script says before its first step. Settings are maps as a scenario would have them.
 *
 * @param node the node under test
 * @param peers other nodes that run the same software
 * @param members how many nodes, from 10.0.0.1 on, were issued keys
 */
public record SetUp(
    Value protocol,
    List<Value> defences,
    Address node,
    List<Address> peers,
    List<Attack> attacks,
    List<Link> links,
    int members,
    Value medium,
    Value crypto,
    long seed) {

  /** An attack that some peers run. */
  public record Attack(List<Address> nodes, Value settings) {}

  /** Running nodes that are linked hear each other. A trusted router is told of every link. */
  public record Link(Address one, Address other, double cost) {}

  /** The node under test, then its peers. */
  public List<Address> running() {
    List<Address> running = new ArrayList<>(List.of(node));
    running.addAll(peers);
    return running;
  }

  public String protocolName() {
    return protocol.section("name").text();
  }
}
