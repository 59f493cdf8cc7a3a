package org.overhear.protocols.rip.defence.trusted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.overhear.protocols.api.Context;
import org.overhear.protocols.rip.defence.tree.Seals;
import org.overhear.protocols.rip.defence.tree.TreeChecks;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.rip.Sealed;
import org.overhear.wire.rip.Sealed.Submission;
import org.overhear.wire.rip.Sealed.Update;
import org.overhear.wire.rip.Sealed.Verdict;
import org.overhear.wire.rip.ValidationFlag;

/** The trusted router's part: it judges what is submitted, and answers those who wait. */
final class Validator {
  private record Ruling(Bytes digest, boolean valid) {}

  private final Context context;
  private final Rules rules;
  private final Seals seals;
  private final Function<Update, Judgement> judge;
  private final BiConsumer<Address, Sealed.Body> post;

  private final Relay relay;

  /** Only members' updates get here, so there is at most one for each. */
  private final Map<Address, Ruling> lastRulings = new HashMap<>();

  Validator(
      Context context,
      Rules rules,
      Seals seals,
      Function<Update, Judgement> judge,
      BiConsumer<Address, Sealed.Body> post) {
    this.context = context;
    this.rules = rules;
    this.seals = seals;
    this.judge = judge;
    this.post = post;
    relay = new Relay(context.node(), post);
  }

  void submitted(Address sender, Submission submission) {
    Update update = submission.update();
    Bytes digest = seals.digest(update);
    // Unless the origin vouches for it, the submitter may have made it up to get the origin
    // accused.
    if (!sender.equals(update.origin())
        && !seals.mac(update.origin(), digest).equals(update.voucher())) {
      flag(List.of(sender), update, digest, false);
      return;
    }
    Ruling ruling = lastRulings.get(update.origin());
    List<Address> audience = submission.audience();
    if (ruling == null || !ruling.digest().equals(digest)) {
      Judgement judgement = judge.apply(update);
      if (judgement instanceof Judgement.Open) {
        return;
      }
      Optional<String> fault =
          judgement instanceof Judgement.Invalid invalid
              ? Optional.of(invalid.reason())
              : Optional.empty();
      TreeChecks.report(context.node(), update, fault);
      ruling = new Ruling(digest, fault.isEmpty());
      lastRulings.put(update.origin(), ruling);
      audience = fault.isPresent() && rules.warnsAll() ? context.members() : audience;
    }
    if (ruling.valid() && rules.method() == Rules.Method.TRUSTED_ROUTER_RELAYS) {
      audience.forEach(member -> relay.add(member, update));
    } else {
      flag(audience, update, digest, ruling.valid());
    }
  }

  private void flag(List<Address> audience, Update update, Bytes digest, boolean valid) {
    MacAddress self = MacAddress.of(context.node().address());
    for (Address member : audience) {
      ValidationFlag flag = new ValidationFlag(self, MacAddress.of(member), valid);
      post.accept(member, new Verdict(flag, update.origin(), update.number(), digest));
    }
  }
}
