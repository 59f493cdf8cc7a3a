package org.overhear.protocols.aodv.defence;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.overhear.core.node.Node;
import org.overhear.protocols.aodv.api.AodvContext;
import org.overhear.protocols.aodv.api.Envelope;
import org.overhear.protocols.defence.BoundedMap;
import org.overhear.wire.Address;
import org.overhear.wire.aodv.CustomMessage;
import org.overhear.wire.aodv.defence.BlackHoleAlarm;
import org.overhear.wire.aodv.defence.FurtherReply;
import org.overhear.wire.aodv.defence.FurtherRequest;

/**
 * Carries FRq, FRp and alarms. They use no routes, since a suspect may have supplied any of those.
 * A FRq floods, with no node taking it from a suspect, and its FRp goes back the way it came.
 */
final class DriCourier {
  /** NET_DIAMETER, RFC 3561 §10. */
  static final int WHOLE_NETWORK = 35;

  /** PATH_DISCOVERY_TIME. After that an id may come again, from a source that has rebooted. */
  private static final long MEMORY = Duration.ofMillis(5600).toNanos();

  /** The node that messages end at. */
  interface Client {
    FurtherReply testify(FurtherRequest question);

    void alarmed(BlackHoleAlarm alarm);
  }

  private record Flood(Address source, int id) {}

  private record Arrival(Address from, long time) {}

  private record Question(Address witness, Consumer<FurtherReply> answered) {}

  private final Node node;
  private final AodvContext aodv;
  private final Client client;
  private final Map<Flood, Arrival> arrivals = new BoundedMap<>(Guard.TABLE_SIZE);
  private final Map<Integer, Question> questions = new BoundedMap<>(Guard.TABLE_SIZE);
  private int lastId;

  DriCourier(Node node, AodvContext aodv, Client client) {
    this.node = node;
    this.aodv = aodv;
    this.client = client;
  }

  /** Sends a FRq. If its FRp ever comes, {@code answered} gets it. */
  void ask(
      Address witness,
      Address destination,
      List<Address> suspects,
      int ttl,
      Consumer<FurtherReply> answered) {
    questions.put(++lastId, new Question(witness, answered));
    aodv.send(
        Address.BROADCAST,
        ttl,
        new FurtherRequest(lastId, node.address(), witness, destination, suspects).encode());
  }

  void raiseAlarm(List<Address> blackHoles) {
    aodv.send(
        Address.BROADCAST,
        WHOLE_NETWORK,
        new BlackHoleAlarm(++lastId, node.address(), blackHoles).encode());
  }

  void receive(Envelope<CustomMessage> envelope) {
    FurtherRequest.of(envelope.message()).ifPresent(question -> asked(question, envelope));
    FurtherReply.of(envelope.message()).ifPresent(answer -> answered(answer, envelope));
    BlackHoleAlarm.of(envelope.message())
        .filter(alarm -> isNew(new Flood(alarm.source(), alarm.id()), envelope))
        .ifPresent(
            alarm -> {
              client.alarmed(alarm);
              relay(Address.BROADCAST, envelope);
            });
  }

  private void asked(FurtherRequest question, Envelope<CustomMessage> envelope) {
    if (question.suspects().contains(envelope.from())
        || !isNew(new Flood(question.source(), question.id()), envelope)) {
      return;
    }
    if (question.witness().equals(node.address())) {
      aodv.send(envelope.from(), WHOLE_NETWORK, client.testify(question).encode());
    } else if (!question.suspects().contains(node.address())) {
      relay(Address.BROADCAST, envelope);
    }
  }

  private void answered(FurtherReply answer, Envelope<CustomMessage> envelope) {
    Arrival arrival = arrivals.get(new Flood(answer.source(), answer.id()));
    if (arrival != null) {
      relay(arrival.from, envelope);
    } else if (answer.source().equals(node.address())) {
      Question question = questions.remove(answer.id());
      if (question != null && question.witness.equals(answer.witness())) {
        question.answered.accept(answer);
      }
    }
  }

  private boolean isNew(Flood flood, Envelope<CustomMessage> envelope) {
    Arrival earlier = arrivals.get(flood);
    boolean isNew =
        !flood.source.equals(node.address())
            && (earlier == null || node.now() - earlier.time > MEMORY);
    if (isNew) {
      arrivals.put(flood, new Arrival(envelope.from(), node.now()));
    }
    return isNew;
  }

  private void relay(Address to, Envelope<CustomMessage> envelope) {
    if (envelope.ttl() > 1) {
      aodv.send(to, envelope.ttl() - 1, envelope.message());
    }
  }
}
