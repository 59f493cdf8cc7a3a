package org.overhear.protocols.direct;

import com.google.auto.service.AutoService;
import java.util.List;
import org.overhear.core.agent.RouteView;
import org.overhear.core.node.Causes;
import org.overhear.core.node.Hop;
import org.overhear.protocols.api.Hooks;
import org.overhear.protocols.api.Options;
import org.overhear.protocols.stack.Host;
import org.overhear.protocols.stack.Listed;
import org.overhear.protocols.stack.Protocol;
import org.overhear.protocols.stack.Routing;
import org.overhear.wire.Packet;

/** Sends each packet straight to its destination, whether or not that is in range. */
@AutoService(Protocol.class)
public final class Direct extends Listed implements Protocol {
  public Direct() {
    super("direct", "One hop and no routing, for measuring the MAC.", List.of());
  }

  @Override
  public Installer prepare(Options options) {
    return OneHop::new;
  }

  @Override
  public String typeOf(Packet control) {
    return "other";
  }

  private record OneHop(Host host) implements Routing {
    @Override
    public void route(Hop hop) {
      host.send(hop.packet().destination(), hop.packet());
    }

    @Override
    public void linkFailed(Hop hop) {
      host.node().drop(hop.packet(), Causes.LINK_FAILURE);
    }

    @Override
    public List<RouteView> routes() {
      return List.of();
    }

    @Override
    public Object hookContext() {
      return this;
    }

    @Override
    public void compose(List<Hooks> hooks) {}

    @Override
    public void start() {}

    @Override
    public void control(Hop hop) {}
  }
}
