package org.overhear.protocols.aodv;

import com.google.auto.service.AutoService;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.api.Setup;
import org.overhear.protocols.api.Unworkable;
import org.overhear.protocols.stack.Listed;
import org.overhear.protocols.stack.Protocol;
import org.overhear.protocols.stack.SharedDecoder;
import org.overhear.wire.Packet;
import org.overhear.wire.aodv.AodvMessage;
import org.overhear.wire.aodv.AodvTypes;

/** AODV's entry in the catalogue. */
@AutoService(Protocol.class)
public final class AodvProtocol extends Listed implements Protocol {
  public AodvProtocol() {
    super("aodv", "Ad hoc On-Demand Distance Vector routing, RFC 3561.", AodvOptions.ALL);
  }

  @Override
  public void check(Options options, Setup setup) {
    Parameters given = new Parameters(options);
    if (given.hello
        && (double) given.allowedHelloLoss * given.helloInterval >= given.activeRouteTimeout) {
      throw new Unworkable(
          "with hellos, active-route-timeout must be more than allowed-hello-loss times hello-interval (RFC 3561 §10). Raise it, or lower one of those.");
    }
  }

  @Override
  public Installer prepare(Options options) {
    Parameters parameters = new Parameters(options);
    SharedDecoder<Envelope<AodvMessage>> decoder = new SharedDecoder<>(Datagrams::open);
    return host -> new Aodv(host, parameters, decoder);
  }

  @Override
  public String typeOf(Packet control) {
    return AodvTypes.of(control);
  }
}
