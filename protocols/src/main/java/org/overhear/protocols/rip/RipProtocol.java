package org.overhear.protocols.rip;

import com.google.auto.service.AutoService;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Listed;
import org.overhear.protocols.stack.Protocol;
import org.overhear.wire.Packet;
import org.overhear.wire.rip.RipTypes;

/** RIP's entry in the catalogue. */
@AutoService(Protocol.class)
public final class RipProtocol extends Listed implements Protocol {
  public RipProtocol() {
    super("rip", "The Routing Information Protocol, version 2, RFC 2453.", Parameters.OPTIONS);
  }

  @Override
  public void check(Options options, Setup setup) {
    Parameters given = new Parameters(options);
    if (given.timeout.compareTo(given.update.plus(given.update.dividedBy(6))) <= 0) {
      throw new Unworkable(
          "timeout must be more than 7/6 of update-interval, or routes expire between updates. Raise it; RFC 2453 §3.8 has six times the interval.");
    }
  }

  @Override
  public Installer prepare(Options options) {
    Parameters parameters = new Parameters(options);
    return host -> new Rip(host, parameters);
  }

  @Override
  public String typeOf(Packet control) {
    return RipTypes.of(control);
  }
}
