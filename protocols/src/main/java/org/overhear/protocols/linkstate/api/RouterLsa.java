package org.overhear.protocols.linkstate.api;

import java.util.ArrayList;
import java.util.List;
import org.overhear.wire.Address;
import org.overhear.wire.Bytes;
import org.overhear.wire.MalformedPacket;
import org.overhear.wire.ospf.Lsa;
import org.overhear.wire.ospf.LsaKey;
import org.overhear.wire.ospf.OspfMessage;
import org.overhear.wire.ospf.RouterLinks;
import org.overhear.wire.ospf.RouterLinks.Link;

/** Links to and from a router-LSA, as RFC 2328 §12.4.1.4 has them on point-to-multipoint. */
public final class RouterLsa {
  /** The options in every LSA and database description. */
  public static final int OPTIONS = OspfMessage.EXTERNAL | OspfMessage.OPAQUE;

  /** As many as leave an LSA small enough for one datagram. */
  static final int MAX_LINKS = 5000;

  private RouterLsa() {}

  /** A host route to the router itself, and then its links. */
  public static Bytes body(Address router, List<Arc> links) {
    List<Link> listed = new ArrayList<>();
    listed.add(new Link(router, Address.BROADCAST, Link.STUB, 0));
    for (Arc arc : links.subList(0, Math.min(links.size(), MAX_LINKS))) {
      listed.add(new Link(arc.to(), router, Link.POINT_TO_POINT, arc.metric()));
    }
    return new RouterLinks(0, listed).encode();
  }

  /** The links to other routers, or none if this is not a sound router-LSA. */
  public static List<Arc> links(Lsa lsa) {
    Address router = lsa.key().advertiser();
    if (!lsa.key().equals(LsaKey.router(router))) {
      return List.of();
    }
    List<Arc> arcs = new ArrayList<>();
    try {
      for (Link link : RouterLinks.decode(lsa.body()).links()) {
        if (link.type() == Link.POINT_TO_POINT) {
          arcs.add(new Arc(router, link.id(), Math.max(Arc.LOWEST_METRIC, link.metric())));
        }
      }
    } catch (MalformedPacket rejected) {
      return List.of();
    }
    return arcs;
  }
}
