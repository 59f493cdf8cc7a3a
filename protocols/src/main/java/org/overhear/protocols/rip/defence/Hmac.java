package org.overhear.protocols.rip.defence;

import com.google.auto.service.AutoService;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.api.Defence;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Option;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Listed;

/** Keeps outsiders' and replayed messages out of RIP. An insider can still lie. */
@AutoService(Defence.class)
public final class Hmac extends Listed implements Defence {
  static final Option<String> ALGORITHM =
      Option.choice(
          "algorithm", "sha-256", SecurityAssociation.ALGORITHMS, "The HMAC's hash, or keyed MD5.");
  static final Option<Long> KEY_ID =
      Option.integer("key-id", 1, "The key's number in messages.").within(0, 255);
  private static final Option<String> SECRET =
      Option.text("secret", "", "One key for all routers, in place of a key for each pair.");
  private static final Option<String> KEYS =
      Option.text(
          "keys",
          "",
          "Several keys for all routers, as ID:ALGORITHM:SECRET[:START[:STOP]] with commas between.");

  public Hmac() {
    super(
        "hmac",
        "Authenticates each message as RFC 4822 prescribes.",
        List.of(ALGORITHM, KEY_ID, SECRET, KEYS));
  }

  @Override
  public String protocol() {
    return "rip";
  }

  @Override
  public void check(Options options, Setup setup) {
    List<SecurityAssociation> keys = sharedKeys(options);
    if (keys.stream().map(SecurityAssociation::id).distinct().count() < keys.size()) {
      throw new Unworkable("two keys have the same id. Give each its own.");
    }
  }

  @Override
  public Hooks install(Context context) {
    return new Authenticator(context, new KeyChain(sharedKeys(context.options())));
  }

  private static List<SecurityAssociation> sharedKeys(Options options) {
    List<SecurityAssociation> keys = new ArrayList<>();
    if (!options.get(SECRET).isEmpty()) {
      byte[] secret = options.get(SECRET).getBytes(StandardCharsets.UTF_8);
      keys.add(SecurityAssociation.of(options.getInt(KEY_ID), options.get(ALGORITHM), secret));
    }
    if (!options.get(KEYS).isEmpty()) {
      for (String key : options.get(KEYS).split(",", -1)) {
        keys.add(SecurityAssociation.parse(key));
      }
    }
    return keys;
  }
}
