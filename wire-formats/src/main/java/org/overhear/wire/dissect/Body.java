package org.overhear.wire.dissect;

import java.util.List;
import java.util.Map;
import org.overhear.wire.layout.Layout;

/** What follows in a message whose type field has this code. */
record Body(String name, int code, Layout layout) {
  static Layout.Choice choice(List<Body> bodies) {
    Layout.Choice choice = Layout.choice("type");
    for (Body body : bodies) {
      choice = choice.when(body.code(), body.layout());
    }
    return choice;
  }

  MessageType in(Family family, Layout message) {
    return new MessageType(name, family, message, Map.of("type", Integer.toString(code)));
  }
}
