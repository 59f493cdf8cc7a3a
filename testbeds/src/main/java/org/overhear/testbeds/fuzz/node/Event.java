package org.overhear.testbeds.fuzz.node;

import org.overhear.core.node.Hop;
import org.overhear.testbeds.conform.bench.Bench;
import org.overhear.testbeds.conform.play.Player;
import org.overhear.testbeds.conform.script.ScriptWriter;
import org.overhear.wire.Address;

/** Something that happens to a node, which can be played on a bench or written in a script. */
sealed interface Event {
  long time();

  Event at(long newTime);

  void play(Bench bench, Address node);

  void write(ScriptWriter script);

  record Arrival(long time, Hop hop) implements Event {
    @Override
    public Arrival at(long newTime) {
      return new Arrival(newTime, hop);
    }

    @Override
    public void play(Bench bench, Address node) {
      bench.receive(node, hop);
    }

    @Override
    public void write(ScriptWriter script) {
      script.inject(time, hop);
    }
  }

  /** The application sends data. */
  record Send(long time, Address destination, int id) implements Event {

    @Override
    public Send at(long newTime) {
      return new Send(newTime, destination, id);
    }

    @Override
    public void play(Bench bench, Address node) {
      bench.originate(node, Player.data(node, destination, id));
    }

    @Override
    public void write(ScriptWriter script) {
      script.send(time, destination, id);
    }
  }

  record LinkChange(long time, Address neighbour, boolean up) implements Event {
    @Override
    public LinkChange at(long newTime) {
      return new LinkChange(newTime, neighbour, up);
    }

    @Override
    public void play(Bench bench, Address node) {
      bench.setLink(node, neighbour, up);
    }

    @Override
    public void write(ScriptWriter script) {
      script.step(time, (up ? "link-up " : "link-down ") + neighbour);
    }
  }

  record Wait(long time) implements Event {
    @Override
    public Wait at(long newTime) {
      return new Wait(newTime);
    }

    @Override
    public void play(Bench bench, Address node) {
      // Only time passes.
    }

    @Override
    public void write(ScriptWriter script) {
      script.waitUntil(time);
    }
  }
}
