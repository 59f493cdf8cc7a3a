package org.overhear.testbeds.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.overhear.testbeds.input.Limits;
import org.overhear.testbeds.input.Place;

/**
 * The ways in which a link in JSON names a node: by its id, another name, or its place in the list.
 */
final class NodeReferences {
  private final Map<String, String> byName = new HashMap<>();
  private final Map<String, String> byPosition = new HashMap<>();
  private boolean numeralIds;

  void declare(String id, List<String> otherNames, Place place) {
    byName.put(id, id);
    otherNames.forEach(name -> byName.putIfAbsent(name, id));
    byPosition.put(Integer.toString(byPosition.size()), id);
    numeralIds |= Layout.isNumeral(id);
    Limits.check(byPosition.size(), Limits.NODES, "nodes", place);
  }

  /** A number is a position only where no id is a number. An unknown name is a new node's id. */
  String id(String reference) {
    return byName.getOrDefault(
        reference, numeralIds ? reference : byPosition.getOrDefault(reference, reference));
  }
}
