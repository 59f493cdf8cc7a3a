package org.overhear.testbeds.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.overhear.protocols.api.Attack;
import org.overhear.protocols.api.Component;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Option;
import org.overhear.testbeds.input.Place;
import org.overhear.testbeds.input.Words;

/** One attack or defence from a user's file. Its class loader has the file's name. */
record Plugin(Path file, Class<?> type, String name, Component component) {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]*");

  /** What a scenario writes beside the options of an attack, and of a defence. */
  private static final List<String> ATTACK_KEYS = List.of("attack", "nodes", "count", "start");

  private static final List<String> DEFENCE_KEYS = List.of("name");

  static boolean isComponent(Class<?> type) {
    return kindsOf(type).length > 0
        && !Modifier.isAbstract(type.getModifiers())
        && type.getCanonicalName() != null;
  }

  private static Class<?>[] kindsOf(Class<?> type) {
    return Stream.of(Attack.class, Defence.class)
        .filter(kind -> kind.isAssignableFrom(type))
        .toArray(Class<?>[]::new);
  }

  /** Makes the component, and asks it all that a command will ask before a run. */
  static Plugin of(Path file, Class<?> type) {
    Place place = Place.of(file.toString());
    Component component;
    String name;
    List<String> options;
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      component = neverNull(constructor.newInstance());
      name = component.name();
      options = component.options().stream().map(Option::name).toList();
      Objects.requireNonNull(component.summary());
      Objects.requireNonNull(protocolOf(component));
    } catch (NoSuchMethodException e) {
      throw place.bad(
          type.getName()
              + " needs a constructor without arguments, and must be static if it is nested.");
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      throw place.bad(Blame.whileLoading(e, type));
    }
    checkName(name, place);
    checkOptions(options, component instanceof Attack ? ATTACK_KEYS : DEFENCE_KEYS, place);
    return new Plugin(file, type, name, component);
  }

  private static String protocolOf(Component component) {
    return component instanceof Attack attack
        ? attack.protocol()
        : ((Defence) component).protocol();
  }

  private static void checkName(String name, Place place) {
    if (!NAME.matcher(name).matches()) {
      throw place.bad(
          Words.quote(name)
              + " cannot be a name in a scenario. Use letters, digits and hyphens, as in"
              + " \"my-idea\".");
    }
  }

  private static void checkOptions(List<String> options, List<String> reserved, Place place) {
    Set<String> taken = new HashSet<>(reserved);
    for (String option : options) {
      checkName(option, place);
      if (!taken.add(option)) {
        throw place.bad("the key " + Words.quote(option) + " is taken. Rename that option.");
      }
    }
  }

  /** A null would fail later, in code that knows nothing of the plug-in. This fails at once. */
  private static Component neverNull(Object component) {
    return (Component)
        Proxy.newProxyInstance(
            component.getClass().getClassLoader(),
            kindsOf(component.getClass()),
            (proxy, method, arguments) ->
                method.getName().equals("equals")
                    ? proxy == arguments[0]
                    : call(component, method, arguments));
  }

  private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments)
      throws Throwable {
    try {
      Object result = method.invoke(target, arguments);
      if (result == null && method.getReturnType() != void.class) {
        throw Blame.onMethod(method.getName() + "() returned null", target.getClass(), method);
      }
      return result;
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
