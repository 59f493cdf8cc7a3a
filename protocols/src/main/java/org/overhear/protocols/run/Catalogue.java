package org.overhear.protocols.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Protocol;

/** The protocols, attacks and defences that a scenario can name. Lists are in order of name. */
public final class Catalogue {
  private final List<Protocol> protocols;
  private final List<Attack> attacks;
  private final List<Defence> defences;

  private Catalogue(List<Protocol> protocols, List<Attack> attacks, List<Defence> defences) {
    this.protocols = protocols;
    this.attacks = attacks;
    this.defences = defences;
  }

  /** All that is registered as a service on the class path. */
  public static Catalogue builtIn() {
    return new Catalogue(services(Protocol.class), services(Attack.class), services(Defence.class));
  }

  private static <T extends Component> List<T> services(Class<T> type) {
    List<T> found = new ArrayList<>();
    ServiceLoader.load(type, Catalogue.class.getClassLoader()).forEach(found::add);
    return byName(found);
  }

  /** This catalogue and a user's own attack or defence, whose name must be new. */
  public Catalogue with(Component extra) {
    return new Catalogue(
        protocols,
        extra instanceof Attack attack ? plus(attacks, attack, Attack::protocol) : attacks,
        extra instanceof Defence defence ? plus(defences, defence, Defence::protocol) : defences);
  }

  private <T extends Component> List<T> plus(
      List<T> known, T extra, Function<T, String> protocolOf) {
    String protocol = protocolOf.apply(extra);
    if (!protocol.equals(Component.ANY_PROTOCOL) && protocol(protocol).isEmpty()) {
      throw new Unworkable(
          extra.name()
              + " is for the unknown protocol \""
              + protocol
              + "\". Use one of "
              + protocols.stream().map(Protocol::name).toList()
              + " or any.");
    }
    for (T other : known) {
      if (other.name().equals(extra.name()) && overlap(protocolOf.apply(other), protocol)) {
        throw new Unworkable(
            "the name \"" + extra.name() + "\" is taken. Give the plug-in another.");
      }
    }
    List<T> all = new ArrayList<>(known);
    all.add(extra);
    return byName(all);
  }

  private static <T extends Component> List<T> byName(List<T> components) {
    components.sort(Comparator.comparing(Component::name));
    return List.copyOf(components);
  }

  private static boolean overlap(String one, String other) {
    return one.equals(other)
        || one.equals(Component.ANY_PROTOCOL)
        || other.equals(Component.ANY_PROTOCOL);
  }

  public List<Protocol> protocols() {
    return protocols;
  }

  public List<Attack> attacks(String protocol) {
    return attacks.stream().filter(attack -> overlap(attack.protocol(), protocol)).toList();
  }

  public List<Defence> defences(String protocol) {
    return defences.stream().filter(defence -> overlap(defence.protocol(), protocol)).toList();
  }

  public Optional<Protocol> protocol(String name) {
    return named(protocols, name);
  }

  public Optional<Attack> attack(String protocol, String name) {
    return named(attacks(protocol), name);
  }

  public Optional<Defence> defence(String protocol, String name) {
    return named(defences(protocol), name);
  }

  private static <T extends Component> Optional<T> named(List<T> components, String name) {
    return components.stream().filter(component -> component.name().equals(name)).findFirst();
  }
}
