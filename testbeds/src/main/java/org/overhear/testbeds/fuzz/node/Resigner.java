package org.overhear.testbeds.fuzz.node;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.overhear.core.node.Hop;
import org.overhear.core.spec.Addresses;
import org.overhear.crypto.KeyAuthority;
import org.overhear.crypto.Keyring;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.run.Configured;
import org.overhear.protocols.run.Experiment;
import org.overhear.testbeds.fuzz.engine.Mutator;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.Packet;
import org.overhear.wire.layout.Field;
import org.overhear.wire.layout.Format;

/**
 * Signs a mutated packet again, as an insider could. It learns what a signature or MAC covers by
 * watching the node check it, so it serves every defence, a user's too, and changes no answer.
 */
final class Resigner {
  private static final List<String> MAC_FIELDS = List.of("mac", "tag", "digest");
  private static final int SHARED_BY_ALL = 0;

  private record Refusal(int signer, Bytes message, Bytes signature) {}

  private record Mac(int peer, Bytes value) {}

  private final List<Address> trusted = new ArrayList<>();
  private @Nullable Refusal firstRefusal;
  private @Nullable Mac firstMac;

  /** The same experiment, with its defences' keys watched. */
  Experiment watching(Experiment plain) {
    plain.trustedRouters().forEach(router -> trusted.add(Addresses.of(router)));
    List<Configured<Defence>> defences =
        plain.defences().stream()
            .map(each -> new Configured<>(watching(each.component()), each.options()))
            .toList();
    return new Experiment(
        plain.network(),
        plain.protocol(),
        defences,
        plain.trustedRouters(),
        plain.attackers(),
        plain.crypto());
  }

  private Defence watching(Defence defence) {
    return around(
        Defence.class,
        defence,
        (method, arguments, call) ->
            method.equals("install")
                ? defence.install(watching((Context) arguments[0]))
                : call.get());
  }

  private Context watching(Context context) {
    Keyring keys = around(Keyring.class, context.keys(), this::watch);
    return around(
        Context.class,
        context,
        (method, arguments, call) -> method.equals("keys") ? keys : call.get());
  }

  private Object watch(String method, Object[] arguments, Call call) throws Throwable {
    Object result = call.get();
    if (firstRefusal == null && method.equals("verify") && !(Boolean) result) {
      firstRefusal =
          new Refusal(
              (Integer) arguments[0],
              Bytes.copyOf((byte[]) arguments[1]),
              Bytes.copyOf((byte[]) arguments[2]));
    } else if (firstMac == null && method.startsWith("mac")) {
      firstMac =
          new Mac(
              arguments[1] instanceof Integer peer ? peer : SHARED_BY_ALL,
              Bytes.copyOf((byte[]) result));
    }
    return result;
  }

  void forget() {
    firstRefusal = null;
    firstMac = null;
  }

  /** The packet that the node has just refused, put right, or null if no insider could do that. */
  @Nullable Hop resign(Hop hop, Address node, KeyAuthority authority) {
    Refusal refusal = firstRefusal;
    Mac mac = firstMac;
    Datagram datagram = new Datagram(hop.packet());
    Packet signed = null;
    if (refusal != null && isInsider(new Address(refusal.signer()), node)) {
      Bytes right =
          Bytes.copyOf(
              authority.keyring(refusal.signer(), nanos -> {}).sign(refusal.message().toArray()));
      signed = replaced(datagram, refusal.signature(), right);
    } else if (mac != null
        && (mac.peer() == SHARED_BY_ALL || isInsider(new Address(mac.peer()), node))) {
      signed = withMac(datagram, mac.value());
    }
    return signed == null || signed.equals(hop.packet()) ? null : hop.with(signed);
  }

  private boolean isInsider(Address owner, Address node) {
    return Network.MEMBERS.contains(owner) && !owner.equals(node) && !trusted.contains(owner);
  }

  private static @Nullable Packet replaced(Datagram datagram, Bytes wrong, Bytes right) {
    Bytes message = datagram.message();
    for (int at = message.length() - right.length(); at >= 0; at--) {
      if (message.slice(at, at + right.length()).equals(wrong)) {
        return datagram.withChecksums(
            message.slice(0, at).concat(right).concat(message.slice(at + right.length())));
      }
    }
    return null;
  }

  /** The MAC that is checked first is the outermost, which is the last in a message. */
  private static @Nullable Packet withMac(Datagram datagram, Bytes right) {
    List<Field> fields = Mutator.leaves(datagram.fields());
    Collections.reverse(fields);
    for (Field field : fields) {
      if (field.format() == Format.BYTES
          && MAC_FIELDS.contains(field.name())
          && field.length() <= right.length()) {
        return datagram.withChecksums(field.replaced(right.slice(0, field.length())));
      }
    }
    return null;
  }

  private interface Call {
    Object get() throws Throwable;
  }

  private interface Advice {
    Object apply(String method, Object[] arguments, Call call) throws Throwable;
  }

  private static <T> T around(Class<T> type, T target, Advice advice) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              try {
                return advice.apply(
                    method.getName(), arguments, () -> method.invoke(target, arguments));
              } catch (InvocationTargetException e) {
                throw e.getTargetException();
              }
            }));
  }
}
