package org.overhear.core.mac;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Carrier sense and backoff under the distributed coordination function, IEEE 802.11 §10.3.
 *
 * <p>No event marks a slot. The radio knows when its countdown began, so it works out when that
 * will end, and how much is left when a signal interrupts it.
 */
final class DcfRadio implements Radio {
  static final long NEVER = Long.MAX_VALUE;

  private static final int MIN_WINDOW = 31;
  private static final int MAX_WINDOW = 1023;

  final Station station;

  /** When the station may send if the medium stays idle, and the event that will let it. */
  long accessAt = NEVER;

  @Nullable Contention contention;

  private final Medium medium;
  private final RandomGenerator random;

  private long busyUntil;
  private long reservedUntil;
  private long extendedUntil;

  /** The frame whose start the receiver caught, and whether another has overlapped it since. */
  private @Nullable Transmission receiving;

  private boolean overlapped;

  private boolean waiting;
  private boolean rushed;
  private boolean backingOff;
  private int window = MIN_WINDOW;
  private int slotsLeft;
  private long drawnAt;

  DcfRadio(Medium medium, Station station, RandomGenerator random) {
    this.medium = medium;
    this.station = station;
    this.random = random;
  }

  @Override
  public void request(boolean inAHurry) {
    long now = medium.scheduler.now();
    waiting = true;
    rushed = inAHurry;
    // §10.3.4.2: only a station that finds the medium long enough idle may skip the backoff.
    if (!backingOff && now < idleEnoughAt()) {
      drawBackoff(now);
    }
    if (resumes(now)) {
      Contention alone = new Contention(medium.scheduler, 1);
      alone.add(this);
      alone.schedule();
    }
  }

  /** §10.3.4.3: a backoff follows every attempt, even if nothing more is queued. */
  @Override
  public void backOff(boolean retrying) {
    window = retrying ? Math.min(2 * window + 1, MAX_WINDOW) : MIN_WINDOW;
    drawBackoff(medium.scheduler.now());
  }

  private void drawBackoff(long now) {
    backingOff = true;
    slotsLeft = random.nextInt(window + 1);
    drawnAt = now;
  }

  @Override
  public void transmit(Frame frame, long airTime) {
    long now = medium.scheduler.now();
    senseUntil(now + airTime, now);
    // Half duplex: sending ends any reception.
    receiving = null;
    extendedUntil = 0;
    new Transmission(medium, this, frame, airTime).start();
  }

  @Override
  public boolean isReserved() {
    return reservedUntil > medium.scheduler.now();
  }

  @Override
  public void reset() {
    waiting = false;
    accessAt = NEVER;
    window = MIN_WINDOW;
  }

  void signalStarts(Transmission signal) {
    if (busyUntil <= signal.start) {
      receiving = signal;
      overlapped = false;
    } else if (receiving != null) {
      overlapped = true;
      // With its preamble spoiled the first frame is mere noise, and no EIFS follows noise.
      if (signal.start - receiving.start < Timing.PREAMBLE) {
        receiving = null;
      }
    }
    senseUntil(signal.end, signal.start);
  }

  /** Receives the frame if it can. Returns false if an overlap destroyed it here. */
  boolean signalEnds(Transmission signal) {
    if (receiving != signal) {
      return false;
    }
    receiving = null;
    if (overlapped || signal.isDamagedAt(station.node)) {
      extendedUntil = busyUntil + Timing.EIFS;
      return !overlapped;
    }
    extendedUntil = 0;
    boolean meantForUs = signal.isFor(station);
    if (!meantForUs) {
      reservedUntil = Math.max(reservedUntil, signal.end + signal.reservation);
    }
    if (meantForUs || station.isListeningIn()) {
      station.receive(signal.frame);
    }
    return true;
  }

  /** Sets {@link #accessAt} and returns true if the station is waiting and the medium is idle. */
  boolean resumes(long now) {
    if (!waiting || busyUntil > now) {
      return false;
    }
    accessAt = Math.max(now, rushed ? rushedAccess() : countdownStart() + slotsLeft * Timing.SLOT);
    return true;
  }

  /** Before any honest station, and spread out so that two who rush do not always collide. */
  private long rushedAccess() {
    return Math.max(busyUntil, reservedUntil) + random.nextLong(Timing.PIFS, Timing.DIFS);
  }

  void grant() {
    waiting = false;
    backingOff = false;
    slotsLeft = 0;
    accessAt = NEVER;
    station.granted();
  }

  private void senseUntil(long end, long now) {
    if (busyUntil <= now && backingOff) {
      freeze(now);
    }
    // A station whose turn is this very instant cannot have noticed, and will collide.
    if (accessAt != now) {
      accessAt = NEVER;
    }
    busyUntil = Math.max(busyUntil, end);
  }

  private void freeze(long now) {
    long counted = now - countdownStart();
    if (counted >= 0) {
      slotsLeft -= (int) Math.min(slotsLeft, counted / Timing.SLOT);
      backingOff = slotsLeft > 0 || waiting;
    }
  }

  private long idleEnoughAt() {
    return Math.max(Math.max(busyUntil, reservedUntil) + Timing.DIFS, extendedUntil);
  }

  /** A backoff drawn on an idle medium starts at the next slot boundary, as its neighbours' do. */
  private long countdownStart() {
    long firstSlot = idleEnoughAt();
    return drawnAt <= firstSlot
        ? firstSlot
        : drawnAt + Math.floorMod(firstSlot - drawnAt, Timing.SLOT);
  }
}
