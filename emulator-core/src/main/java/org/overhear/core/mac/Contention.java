package org.overhear.core.mac;

import org.overhear.core.time.Scheduler;

/**
 * The radios that one frame's end set counting down. They share one event, for the earliest of
 * them, because the winner usually freezes all the others.
 */
final class Contention implements Runnable {
  private final Scheduler scheduler;
  private final DcfRadio[] radios;
  private int count;

  Contention(Scheduler scheduler, int capacity) {
    this.scheduler = scheduler;
    radios = new DcfRadio[capacity];
  }

  void add(DcfRadio radio) {
    radio.contention = this;
    radios[count++] = radio;
  }

  void schedule() {
    long earliest = DcfRadio.NEVER;
    for (int i = 0; i < count; i++) {
      if (radios[i].contention == this) {
        earliest = Math.min(earliest, radios[i].accessAt);
      }
    }
    if (earliest != DcfRadio.NEVER) {
      scheduler.at(earliest, this);
    }
  }

  @Override
  public void run() {
    for (int i = 0; i < count; i++) {
      if (radios[i].contention == this && radios[i].accessAt == scheduler.now()) {
        radios[i].grant();
      }
    }
    schedule();
  }
}
