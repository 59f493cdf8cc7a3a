package org.overhear.core.mac;

import io.netty.util.collection.LongObjectHashMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.overhear.core.mac.Command.Send;
import org.overhear.wire.Bytes;
import org.overhear.wire.link.EthernetFrame;
import org.overhear.wire.link.MacAddress;
import org.overhear.wire.link.WifiCodec;
import org.overhear.wire.link.WifiFrame;

/** The frame exchanges of an 802.11 station: RTS, CTS, data and ACK, with their retries. */
final class Station extends Card {
  private static final MacAddress BSSID = new MacAddress(0x0200_0000_0000L);

  /** Attempts at an RTS or at data without one, and at data after a CTS. IEEE 802.11 §10.3.4.4. */
  private static final int SHORT_RETRY_LIMIT = 7;

  private static final int LONG_RETRY_LIMIT = 4;

  private enum State {
    IDLE,
    CONTENDING,
    AWAITING_CTS,
    CLEARED,
    AWAITING_ACK,
    BROADCASTING
  }

  private final Radio radio;
  private State state = State.IDLE;

  /** Counts changes of state, so that a timer can tell that it is out of date. */
  private int step;

  private int sequence;
  private int shortAttempts;
  private int longAttempts;
  private boolean retry;
  private @Nullable LongObjectHashMap<Integer> lastSequenceFrom;

  Station(Medium medium, int node, Consumer<Object> host, Function<Station, Radio> radioFor) {
    super(medium, node, host);
    radio = radioFor.apply(this);
  }

  @Override
  void begin() {
    sequence = (sequence + 1) & 0xFFF;
    shortAttempts = 0;
    longAttempts = 0;
    retry = false;
    contend();
  }

  private void contend() {
    enter(State.CONTENDING);
    radio.request(current().priority() == Command.Priority.RUSHED);
  }

  void granted() {
    if (state != State.CONTENDING) {
      return;
    }
    if (medium.profile.rts() && !current().receiver().isGroup()) {
      sendRts();
    } else {
      sendData();
    }
  }

  private void sendRts() {
    Send send = current();
    Bytes trailer =
        hook == null ? Bytes.EMPTY : hook.rtsTrailer(send.receiver().host(), send.packet());
    long cts = responseTime(WifiCodec.CTS_LENGTH + (hook == null ? 0 : hook.ctsTrailerLength()));
    long data =
        Timing.airTime(WifiCodec.DATA_LENGTH + fragment().length(), medium.profile.dataRate());
    int duration =
        Timing.durationField(cts + Timing.SIFS + data + responseTime(WifiCodec.ACK_LENGTH));
    enter(State.AWAITING_CTS);
    long airTime =
        transmit(
            new WifiFrame.Rts(duration, send.receiver(), send.transmitter(), trailer),
            medium.profile.controlRate());
    unlessOvertaken(airTime + cts, this::attemptFailed);
  }

  private void sendData() {
    Send send = current();
    boolean broadcast = send.receiver().isGroup();
    long ack = broadcast ? 0 : responseTime(WifiCodec.ACK_LENGTH);
    if (!retry) {
      leaving();
    }
    enter(broadcast ? State.BROADCASTING : State.AWAITING_ACK);
    long airTime =
        transmit(
            new WifiFrame.Data(
                Timing.durationField(ack),
                send.receiver(),
                send.transmitter(),
                BSSID,
                sequence,
                retry,
                EthernetFrame.IPV4,
                fragment()),
            broadcast ? medium.profile.controlRate() : medium.profile.dataRate());
    retry = true;
    if (!broadcast) {
      unlessOvertaken(airTime + ack, this::attemptFailed);
    }
  }

  /** One of this station's frames has ended. */
  void sent(Frame frame) {
    if (state == State.BROADCASTING && frame.header().receiver().isGroup()) {
      conclude(true);
    }
  }

  private void attemptFailed() {
    boolean afterCts = state == State.AWAITING_ACK && medium.profile.rts();
    if (afterCts ? ++longAttempts < LONG_RETRY_LIMIT : ++shortAttempts < SHORT_RETRY_LIMIT) {
      radio.backOff(true);
      contend();
    } else {
      conclude(false);
    }
  }

  private void conclude(boolean sent) {
    enter(State.IDLE);
    radio.backOff(false);
    finished(sent);
  }

  @Override
  void receive(Frame frame) {
    WifiFrame header = frame.header();
    if (header instanceof WifiFrame.Data data) {
      receiveData(data, frame);
    } else if (header instanceof WifiFrame.Rts rts) {
      receiveRts(rts);
    } else if (header instanceof WifiFrame.Cts cts) {
      receiveCts(cts);
    } else if (state == State.AWAITING_ACK && answersMe(header)) {
      conclude(true);
    }
  }

  private void receiveData(WifiFrame.Data data, Frame frame) {
    if (data.receiver().isGroup()) {
      host.accept(frame);
      return;
    }
    boolean mine = owns(data.receiver());
    if (mine) {
      respond(new WifiFrame.Ack(0, data.transmitter()));
    }
    if ((mine || overhearing) && !isDuplicate(data)) {
      host.accept(frame);
    }
  }

  /**
   * §10.3.2.11: a retry of the frame last seen from its transmitter means that our ACK was lost.
   */
  private boolean isDuplicate(WifiFrame.Data data) {
    if (lastSequenceFrom == null) {
      lastSequenceFrom = new LongObjectHashMap<>();
    }
    Integer last =
        lastSequenceFrom.put(data.transmitter().bits(), Integer.valueOf(data.sequence()));
    return data.retry() && last != null && last == data.sequence();
  }

  private void receiveRts(WifiFrame.Rts rts) {
    if (hook != null) {
      hook.heardRts(rts.transmitter().host(), rts.receiver().host(), rts.trailer());
    }
    if (!owns(rts.receiver()) || radio.isReserved()) {
      return;
    }
    Optional<Bytes> answer =
        hook == null
            ? Optional.of(Bytes.EMPTY)
            : hook.ctsTrailer(rts.transmitter().host(), rts.trailer());
    if (answer.isPresent()) {
      long left =
          rts.duration() * 1000L - responseTime(WifiCodec.CTS_LENGTH + answer.get().length());
      respond(new WifiFrame.Cts(Timing.durationField(left), rts.transmitter(), answer.get()));
    }
  }

  private void receiveCts(WifiFrame.Cts cts) {
    if (hook != null) {
      hook.heardCts(cts.receiver().host(), cts.trailer());
    }
    if (state == State.AWAITING_CTS && answersMe(cts)) {
      shortAttempts = 0;
      enter(State.CLEARED);
      unlessOvertaken(Timing.SIFS, this::sendData);
    }
  }

  private boolean answersMe(WifiFrame response) {
    return response.receiver().bits() == current().transmitter().bits();
  }

  private void respond(WifiFrame response) {
    medium.scheduler.at(
        medium.scheduler.now() + Timing.SIFS,
        () -> transmit(response, medium.profile.controlRate()));
  }

  /** From the end of a frame to the end of a response of this length. */
  private long responseTime(int length) {
    return Timing.SIFS + Timing.airTime(length, medium.profile.controlRate());
  }

  private long transmit(WifiFrame header, double bitsPerSecond) {
    Frame frame = Frame.wifi(WifiCodec.encode(header));
    long airTime = Timing.airTime(frame.bytes().length(), bitsPerSecond);
    medium.tap.frame(node, frame, bitsPerSecond);
    radio.transmit(frame, airTime);
    return airTime;
  }

  private void enter(State next) {
    state = next;
    step++;
  }

  /** Runs {@code action} after {@code delay}, unless the state has changed by then. */
  private void unlessOvertaken(long delay, Runnable action) {
    int expected = step;
    medium.scheduler.at(
        medium.scheduler.now() + delay,
        () -> {
          if (step == expected) {
            action.run();
          }
        });
  }

  @Override
  public void reset() {
    super.reset();
    enter(State.IDLE);
    radio.reset();
    lastSequenceFrom = null;
  }
}
