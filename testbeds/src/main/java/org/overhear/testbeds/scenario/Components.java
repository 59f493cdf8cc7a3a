package org.overhear.testbeds.scenario;

import java.util.List;
import java.util.function.Function;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.run.Catalogue;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.stack.Protocol;
import org.overhear.testbeds.input.Value;
import org.overhear.testbeds.input.Words;

/** Looks up the protocol, and the attacks and defences for it, with their options. */
final class Components {
  private static final List<String> NAME = List.of("name");

  private final Catalogue catalogue;
  private final NodeNames nodes;
  private final Configured<Protocol> protocol;

  Components(Catalogue catalogue, NodeNames nodes, Value given) {
    this.catalogue = catalogue;
    this.nodes = nodes;
    List<String> known = names(catalogue.protocols());
    Protocol named =
        catalogue.protocols().get(known.indexOf(name(given, "aodv").choice("protocol", known)));
    protocol = configured(named, given, NAME);
  }

  Configured<Protocol> protocol() {
    return protocol;
  }

  Configured<Defence> defence(Value given) {
    return configured(find(name(given, "hardened"), "defence", catalogue::defences), given, NAME);
  }

  Configured<Attack> attack(Value given, List<String> otherKeys) {
    return configured(
        find(given.get("attack", "black-hole"), "attack", catalogue::attacks), given, otherKeys);
  }

  private static Value name(Value given, String example) {
    return given.isMap() ? given.get("name", example) : given;
  }

  private <C extends Component> C find(
      Value name, String noun, Function<String, List<C>> forProtocol) {
    List<C> usable = forProtocol.apply(protocol.name());
    List<String> known = names(usable);
    if (!known.contains(name.text())) {
      for (Protocol other : catalogue.protocols()) {
        if (names(forProtocol.apply(other.name())).contains(name.text())) {
          throw name.bad(
              "the %s %s is for %s, not %s. %s"
                  .formatted(
                      noun,
                      Words.quote(name.text()),
                      other.name(),
                      protocol.name(),
                      Words.suggest("", known)));
        }
      }
    }
    return usable.get(known.indexOf(name.choice(noun, known)));
  }

  private <C extends Component> Configured<C> configured(
      C component, Value given, List<String> otherKeys) {
    return new Configured<>(
        component,
        given.isMap()
            ? OptionReader.read(component, given, otherKeys, nodes::address)
            : Options.DEFAULTS);
  }

  static List<String> names(List<? extends Component> components) {
    return components.stream().map(Component::name).toList();
  }
}
