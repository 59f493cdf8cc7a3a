package org.overhear.core.observe;

import java.util.List;
import org.overhear.core.mac.Frame;
import org.overhear.core.node.Event;
import org.overhear.wire.Address;

/** Several observers as one. */
public final class Observers implements Observer {
  private final Observer[] all;

  public Observers(List<? extends Observer> observers) {
    all = observers.toArray(Observer[]::new);
  }

  @Override
  public void transmitted(long time, int node, Frame frame, double bitsPerSecond) {
    for (Observer observer : all) {
      observer.transmitted(time, node, frame, bitsPerSecond);
    }
  }

  @Override
  public void originated(long time, DataPacket packet) {
    for (Observer observer : all) {
      observer.originated(time, packet);
    }
  }

  @Override
  public void arrived(long time, int node, Address from, DataPacket packet) {
    for (Observer observer : all) {
      observer.arrived(time, node, from, packet);
    }
  }

  @Override
  public void delivered(long time, DataPacket packet) {
    for (Observer observer : all) {
      observer.delivered(time, packet);
    }
  }

  @Override
  public void dropped(long time, int node, DataPacket packet, String cause) {
    for (Observer observer : all) {
      observer.dropped(time, node, packet, cause);
    }
  }

  @Override
  public void reported(long time, int node, Event event) {
    for (Observer observer : all) {
      observer.reported(time, node, event);
    }
  }
}
